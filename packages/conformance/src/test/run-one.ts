import type { StorageAdapter } from '@larder/file-storage/adapter';
import { type CaseResult, runConformance, type StandaloneOptions } from '../index.ts';

export async function runOne(
  name: string,
  adapter: StorageAdapter,
  options: Partial<StandaloneOptions> = {},
): Promise<CaseResult> {
  const only = new RegExp(`: ${name.replace(/[.+]/g, '\\$&')}$`);
  const { results } = await runConformance({ create: () => adapter, only, ...options });
  return results[0] as CaseResult;
}
