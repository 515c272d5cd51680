import { inLanes } from '../in-lanes.ts';
import type { Client, OnFile } from './client.ts';

/** For a library whose listing has no sizes. */
export function lookUpSizes(paths: string[], sizeOf: Client['sizeOf'], onFile: OnFile): Promise<void> {
  return inLanes(paths.length, async (index) => {
    const path = paths[index] as string;
    onFile(path, await sizeOf(path));
  });
}
