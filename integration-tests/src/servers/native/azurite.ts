import { createRequire } from 'node:module';
import { AZURE_ACCOUNT } from '../accounts.ts';
import { azuriteFlags } from '../flags.ts';
import type { AzureService } from '../service.ts';
import { serve } from './serve.ts';

/** A package that bundles this file must depend on `azurite` itself. */
export async function startAzurite(): Promise<AzureService> {
  const main = createRequire(import.meta.url).resolve('azurite/dist/src/blob/main.js');
  const server = await serve((port) => [process.execPath, main, ...azuriteFlags('127.0.0.1', port)]);
  const endpoint = `${server.endpoint}/${AZURE_ACCOUNT.credentials.accountName}`;
  return { ...server, ...AZURE_ACCOUNT, name: 'azure', kind: 'azurite', endpoint };
}
