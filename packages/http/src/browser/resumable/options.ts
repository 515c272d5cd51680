import type { UploadOptions } from '../transfer.ts';
import { UploadError } from '../upload-error.ts';

type HeaderValues = Readonly<Record<string, string>>;

export interface ResumableOptions extends UploadOptions {
  /** Where `createUploadHandler` is mounted. It may have a query of your own, for `authorize` to read. */
  readonly endpoint: string | URL;
  /** Sent to the endpoint and never to the store. A function is called for each request, so it can renew a token. */
  readonly headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>);
  /** The most parts in flight. The default is 4. */
  readonly concurrency?: number;
  /** How often one request is tried again, after waits that double up to 30 seconds. The default is 10. */
  readonly retries?: number;
  /** Pauses the upload: the call rejects with `aborted`, and the parts that have arrived stay for the next call. */
  readonly signal?: AbortSignal;
}

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const isCount = (value: unknown, least: number) => Number.isInteger(value) && (value as number) >= least;

const RULES: Readonly<Record<keyof ResumableOptions, Rule>> = {
  endpoint: ['the URL of the upload handler', (value) => resolveEndpoint(value) !== undefined],
  headers: [
    'a plain object or a function',
    (value) => typeof value === 'function' || Object.prototype.toString.call(value) === '[object Object]',
  ],
  concurrency: ['a whole number, 1 or more', (value) => isCount(value, 1)],
  retries: ['a whole number, 0 or more, or Infinity', (value) => value === Infinity || isCount(value, 0)],
  onProgress: ['a function', (value) => typeof value === 'function'],
  signal: ['an AbortSignal', (value) => typeof (value as AbortSignal | null)?.aborted === 'boolean'],
};

/** Gives the endpoint as an absolute URL. */
export function checkArguments(file: Blob, options: ResumableOptions): string {
  if (typeof file?.stream !== 'function') throw refusal('The first argument must be a File or a Blob.');
  for (const [name, value] of Object.entries({ ...options, endpoint: options?.endpoint ?? null })) {
    if (value === undefined) continue;
    if (!Object.hasOwn(RULES, name))
      throw refusal(
        `There is no option ${JSON.stringify(name)}. The options are ${Object.keys(RULES).join(', ')}.`,
      );
    const [expected, accepts] = RULES[name as keyof ResumableOptions];
    if (!accepts(value)) throw refusal(`${name} must be ${expected}.`);
  }
  return resolveEndpoint(options.endpoint) as string;
}

function resolveEndpoint(endpoint: unknown): string | undefined {
  if (!endpoint || !(typeof endpoint === 'string' || endpoint instanceof URL)) return undefined;
  try {
    const url = new URL(endpoint, globalThis.location?.href);
    url.hash = '';
    return url.href;
  } catch {
    return undefined;
  }
}

function refusal(message: string): UploadError {
  return new UploadError('invalid-argument', message);
}
