import { Agent } from 'node:http';
import { connect } from 'node:net';
import { ContainerClient, StorageSharedKeyCredential } from '@azure/storage-blob';
import {
  AzureStorageBlobStorageAdapter,
  type AzureStorageBlobStorageOptions,
} from '@larder/azure-storage-blob';
import { FileStorage } from '@larder/file-storage';
import { onTestFinished } from 'vitest';
import { QUICK_RETRIES } from '../../src/clouds/azure.ts';
import {
  type Reply,
  type Script,
  type ScriptedRequest,
  type ScriptedServer,
  startScriptedServer,
} from '../../src/network/index.ts';

export const TIME = 'Tue, 01 Dec 2026 10:00:00 GMT';
export const ACCOUNT_KEY: StorageSharedKeyCredential = new StorageSharedKeyCredential(
  'account',
  btoa('not a secret'),
);
export const CREATED: Reply = { status: 201, headers: { etag: '"0xNEW"', 'last-modified': TIME } };

export interface AccountOptions extends AzureStorageBlobStorageOptions {
  readonly credential?: ContainerClient['credential'];
  readonly container?: string;
  /** Settings of the SDK's client. */
  readonly client?: object;
  /** The host in the client's URL. Its connections still end at the scripted server on 127.0.0.1. */
  readonly host?: string;
}

export interface ScriptedAccount {
  readonly storage: FileStorage;
  readonly server: ScriptedServer;
  readonly client: ContainerClient;
}

/** A storage on the container `files` of a scripted account. It lasts for one test. */
export async function scriptedAccount(
  script: Script,
  options: AccountOptions = {},
): Promise<ScriptedAccount> {
  const { credential = ACCOUNT_KEY, container = 'files', client, host, ...adapterOptions } = options;
  const server = await startScriptedServer(script);
  // The SDK sends tokens and customer keys to https URLs alone. This agent takes those, and speaks plain HTTP.
  const agent = Object.assign(new Agent({ keepAlive: true }), { protocol: 'https:' });
  const port = Number(new URL(server.endpoint).port);
  agent.createConnection = () => connect(port, '127.0.0.1');
  onTestFinished(() => server.stop().finally(() => agent.destroy()));
  const url = `https://${host ?? `127.0.0.1:${port}/account`}/${container}`;
  const clientOptions = { ...QUICK_RETRIES, ...client, agent };
  const adapter = new AzureStorageBlobStorageAdapter(
    new ContainerClient(url, credential, clientOptions),
    adapterOptions,
  );
  return { storage: new FileStorage(adapter), server, client: adapter.client };
}

export function blobName({ path }: ScriptedRequest): string {
  return decodeURIComponent(path.slice('/account/files/'.length));
}

export function refusal(status: number, code: string): Reply {
  return xml(`<Error><Code>${code}</Code><Message>Refused.</Message></Error>`, status, {
    'x-ms-error-code': code,
  });
}

export function xml(body: string, status = 200, headers: Reply['headers'] = {}): Reply {
  return {
    status,
    headers: { 'content-type': 'application/xml', ...headers },
    body: `<?xml version="1.0"?>${body}`,
  };
}

/** The reply to a `HEAD`. */
export function properties(size: number, headers: Reply['headers'] = {}): Reply {
  return { headers: { etag: '"0xOLD"', 'last-modified': TIME, 'content-length': size, ...headers } };
}

/** Answers each deletion in a batch as `decide` says. */
export function batchReply(
  { body }: ScriptedRequest,
  decide: (name: string) => [status: number, code?: string],
): Reply {
  const parts = [...body.toString().matchAll(/^DELETE \/account\/files\/(\S+)/gm)].map(
    ([, name = ''], id) => {
      const [status, code] = decide(decodeURIComponent(name));
      const error = code ? `x-ms-error-code: ${code}\r\n` : '';
      return `--b\r\nContent-Type: application/http\r\nContent-ID: ${id}\r\n\r\nHTTP/1.1 ${status} Status\r\n${error}\r\n`;
    },
  );
  return {
    status: 202,
    headers: { 'content-type': 'multipart/mixed; boundary=b' },
    body: `${parts.join('')}--b--`,
  };
}
