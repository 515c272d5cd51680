import { StorageError } from '@larder/file-storage';
import { describeCause } from '@larder/file-storage/adapter';
import type { HttpClient, HttpReply } from './client.ts';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export type Runtime = 'node' | 'workerd' | 'deno' | 'bun';

/** What stops a `fetch` from decoding a file that is stored compressed. Deno goes by `accept-encoding: identity`. */
const UNDECODED: Readonly<Record<Runtime, object>> = {
  workerd: { encodeResponseBody: 'manual' },
  bun: { decompress: false },
  deno: {},
  node: {},
};

export function currentRuntime(): Runtime {
  if (globalThis.navigator?.userAgent === 'Cloudflare-Workers' || 'WebSocketPair' in globalThis)
    return 'workerd';
  if ('Deno' in globalThis) return 'deno';
  return 'Bun' in globalThis ? 'bun' : 'node';
}

export function fetchClient(
  runtime: Runtime,
  fetch: Fetch = (url, init) => globalThis.fetch(url, init),
): HttpClient {
  return async ({ origin, method, target, headers: { host, ...given }, body }, signal) => {
    const headers = new Headers({ 'accept-encoding': 'identity', ...given });
    const init = {
      method,
      headers,
      body,
      signal,
      redirect: 'manual',
      ...UNDECODED[runtime],
      ...uncached(runtime, method),
    };
    let response: Response;
    try {
      response = await fetch(origin.origin + target, init as RequestInit);
    } catch (error) {
      throw connectionFailed(error);
    }
    const reply = toReply(response);
    if (
      runtime === 'node' &&
      method === 'GET' &&
      /gzip|deflate|br|zstd/i.test(reply.headers['content-encoding'] ?? '')
    ) {
      reply.close();
      const message =
        "Node's fetch decodes a compressed file, so it cannot be read as it is stored. Leave out the fetch option.";
      throw new StorageError('unsupported', message);
    }
    return reply;
  };
}

function uncached(runtime: Runtime, method: string): RequestInit {
  const isRead = method === 'GET' || method === 'HEAD';
  // Cloudflare's cache would serve an old version, and turns a HEAD into a GET, whose signature is then wrong.
  if (runtime === 'workerd' && isRead) return { cache: 'no-store' };
  // In its default mode, Node adds `cache-control: no-cache` to a conditional write, and the store keeps that header.
  return runtime === 'node' && !isRead ? { cache: 'force-cache' } : {};
}

function toReply(response: Response): HttpReply {
  const reader = response.body?.getReader();
  const close = (): void => void reader?.cancel().catch(() => {});
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    try {
      for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) yield next.value;
    } catch (error) {
      throw connectionFailed(error);
    }
  }
  async function bytes(limit: number): Promise<Uint8Array | undefined> {
    const read: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of chunks()) {
      read.push(chunk);
      length += chunk.length;
      if (length > limit) return void close();
    }
    return Buffer.concat(read, length);
  }
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: chunks(),
    bytes,
    close,
  };
}

/** Each runtime reports a network failure in words of its own, and with no code that they share. */
function connectionFailed(cause: unknown): StorageError {
  const reason = describeCause((cause as Error | undefined)?.cause ?? cause);
  return new StorageError('unavailable', `The connection to the store failed; try again (${reason}).`, {
    cause,
  });
}
