import type { IncomingMessage } from 'node:http';
import { setImmediate } from 'node:timers/promises';
import { StorageError } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import { discardRest, LINGER_TIME } from '../bridge/discard-rest.ts';

/** What a web `Request` and Node's `IncomingMessage` have in common. */
export interface RequestBody {
  readonly contentType: string;
  /** 0 if the client has announced none. */
  readonly announcedLength: number;
  readonly signal?: AbortSignal;
  /** The next chunk, or nothing at the end. */
  read(): Promise<Uint8Array | undefined>;
  /**
   * Discards what is still to come for a while, because browsers read no answer until they have sent everything. The
   * answer must wait for the promise, if there is one.
   */
  release(): Promise<void> | undefined;
}

export function openBody(request: Request | IncomingMessage): RequestBody {
  if (typeof (request as Request)?.headers?.get === 'function') return openWebBody(request as Request);
  if (typeof (request as IncomingMessage)?.iterator === 'function')
    return openNodeBody(request as IncomingMessage);
  throw new StorageError(
    'invalid-argument',
    `The request must be a standard Request or Node's IncomingMessage, not ${quote(request)}. Under Fastify pass request.raw; under Hono, c.req.raw.`,
  );
}

function openWebBody(request: Request): RequestBody {
  if (request.bodyUsed || request.body?.locked) throw alreadyRead();
  const reader = request.body?.getReader();
  return {
    contentType: request.headers.get('content-type') ?? '',
    announcedLength: Number(request.headers.get('content-length')),
    signal: request.signal,
    read: async () => (await reader?.read())?.value,
    release() {
      const discarded = reader && discardWebBody(reader, request.signal);
      // On Cloudflare Workers, nothing runs once the request has been answered.
      return 'WebSocketPair' in globalThis ? discarded : undefined;
    },
  };
}

/** Most servers answer a cancel by closing the connection, so that comes only once the client has had its time. */
async function discardWebBody(reader: ReadableStreamDefaultReader, signal: AbortSignal): Promise<void> {
  const timer = setTimeout(() => reader.cancel().catch(() => {}), LINGER_TIME);
  // On Workers with an early compatibility date, a timer is a number.
  timer.unref?.();
  try {
    // A body that always has a chunk ready would otherwise keep the event loop to itself.
    do await setImmediate();
    while (!signal.aborted && !(await reader.read()).done);
  } catch {
    // The client has left.
  }
  clearTimeout(timer);
}

function openNodeBody(request: IncomingMessage): RequestBody {
  const contentType = request.headers['content-type'] ?? '';
  // A parser of JSON rightly takes a body of that type. Such a request is the client's mistake, and is refused later.
  if (request.readableDidRead && isMultipart(contentType)) throw alreadyRead();
  const chunks = request.iterator({ destroyOnReturn: false });
  return {
    contentType,
    announcedLength: Number(request.headers['content-length'] ?? 0),
    read: async () => (await chunks.next()).value,
    release(): undefined {
      if (request.readableEnded || request.destroyed) return;
      const timer = setTimeout(() => request.complete || request.destroy(), LINGER_TIME).unref();
      request.once('close', () => clearTimeout(timer));
      discardRest(request);
    },
  };
}

export function isMultipart(contentType: string): boolean {
  return /^multipart\/form-data\b/i.test(contentType);
}

function alreadyRead(): StorageError {
  return new StorageError(
    'invalid-argument',
    'The body of the request has been read already. Call receiveFiles in place of formData() or another multipart parser.',
  );
}
