import type { Agent } from 'node:http';
import { checkSettings, mustBe, type Rules } from '@larder/file-storage/adapter';
import { BUCKET_RULES, type BucketOptions, badSetting, between } from './options.ts';
import { REGION } from './storage-url.ts';
import { CredentialCache, type S3Credentials } from './transport/http/credentials.ts';
import { currentRuntime, fetchClient } from './transport/http/fetch-client.ts';
import type { Connection } from './transport/http/http-transport.ts';
import { nodeClient } from './transport/http/node-client.ts';

export interface S3StorageOptions extends BucketOptions {
  /** Keys, or a function that gives them, such as the AWS SDK's `fromNodeProviderChain()`. */
  readonly credentials: S3Credentials | (() => Promise<S3Credentials>);
  /** The default is `us-east-1`. If a refusal names another region, the adapter moves to that one. */
  readonly region?: string;
  /** The URL of a compatible store. Leave it out for Amazon S3. */
  readonly endpoint?: string;
  /** Puts the bucket in the path and not in the host name. The default is true with an `endpoint`. */
  readonly forcePathStyle?: boolean;
  /** How often a request is made in all, while it fails for a reason that may pass. The default is 3. */
  readonly maxAttempts?: number;
  /** Makes the connections on Node. Give one for a proxy, a private CA or a limit on sockets. */
  readonly agent?: Agent;
  /** Sends the requests in place of the runtime's own `fetch`. It must pass on the whole of `init`. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

const RULES: Rules<S3StorageOptions> = {
  ...BUCKET_RULES,
  credentials: {
    expected: 'an object with accessKeyId and secretAccessKey, or a function that gives one',
    accepts: (value) => mustBe.object.accepts(value) || mustBe.function.accepts(value),
  },
  region: REGION,
  endpoint: mustBe.httpUrl,
  forcePathStyle: mustBe.flag,
  maxAttempts: between(1, 10),
  agent: {
    expected: 'an Agent of node:http or node:https',
    accepts: (value) => mustBe.function.accepts((value as { addRequest?: unknown } | null)?.addRequest),
  },
  fetch: mustBe.function,
};

/** Checks the options, and parts those that say how to reach the store from those that are about the bucket. */
export function resolveConnection(options: S3StorageOptions): [Connection, BucketOptions] {
  checkSettings(options, RULES, { required: ['bucket', 'credentials'] });
  const {
    credentials,
    region = 'us-east-1',
    endpoint,
    forcePathStyle,
    maxAttempts = 3,
    agent,
    fetch,
    ...rest
  } = options;
  if (agent && fetch) throw badSetting('A fetch makes its own connections. Leave out agent or fetch.');
  if (forcePathStyle && rest.bucket.startsWith('arn:')) {
    throw badSetting('An access point has a host of its own. Leave out forcePathStyle.');
  }
  const runtime = currentRuntime();
  const usesFetch = fetch !== undefined || (runtime !== 'node' && !agent);
  const connection: Connection = {
    credentials: new CredentialCache(credentials),
    region,
    endpoint,
    forcePathStyle: forcePathStyle ?? endpoint !== undefined,
    maxAttempts,
    client: usesFetch
      ? fetchClient(runtime, fetch)
      : nodeClient(endpoint ? new URL(endpoint).protocol : 'https:', agent),
  };
  return [connection, rest];
}
