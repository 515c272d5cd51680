import { StorageError } from '@larder/file-storage';
import type { Call, Part } from '@larder/file-storage/adapter';
import { statusOf, unexpectedReply } from '../transport/errors.ts';
import type { ApiRequest, Query, Reply } from '../transport/messages.ts';
import type { BucketContext } from './context.ts';
import { Digest } from './digest.ts';

const INCOMPLETE = 308;
const CANCELLED = 499;
/** How many answers in a row may acknowledge nothing. */
const MAX_IDLE_REPLIES = 3;

/**
 * A resumable upload. A chunk that failed is sent again from the last acknowledged byte: the service skips what it
 * has, and answers a finished session with its object.
 */
export class ResumableSession {
  readonly #context: BucketContext;
  readonly #call: Call;
  /** The session's URL is a secret, because anyone who has it can write the object. */
  readonly #url: { readonly path: string; readonly query: Query };
  readonly #digest: Digest;

  /** The host in `location` is not followed, so the bytes and the credentials go to the client's endpoint alone. */
  constructor(context: BucketContext, location: string | undefined, call: Call) {
    const [, path, query] = /(\/upload\/[^?]*)\??(.*)$/.exec(location ?? '') ?? [];
    if (!path) throw unexpectedReply('it names no upload session');
    this.#context = context;
    this.#call = call;
    this.#digest = new Digest(context.bucket.storage);
    this.#url = { path, query: Object.fromEntries(new URLSearchParams(query)) };
  }

  async put(part: Part, signal: AbortSignal): Promise<void> {
    const hashing = this.#digest.add(part.bytes);
    const reply = await this.#send(part, { signal }).finally(() => hashing);
    if (reply.status !== INCOMPLETE) throw unexpectedReply('it ends the upload before its last chunk');
  }

  /** Sends the last chunk, which commits, and gives the reply that has the object. */
  async finish(part: Part, onRetry: ApiRequest['onRetry']): Promise<Reply> {
    await this.#digest.add(part.bytes);
    const hash = `${this.#digest.algorithm}=${this.#digest.finish()}`;
    return this.#send(part, { headers: { 'x-goog-hash': hash }, onRetry });
  }

  async cancel(call: Call): Promise<void> {
    // A session that has failed or expired is gone already, and repeats its last answer.
    const accepts = (status: number): boolean => [400, 404, 410, 412, CANCELLED].includes(status);
    await this.#context.connection.send({ ...this.#url, method: 'DELETE', accepts }, call);
  }

  /** The service may keep only the start of a chunk, so this goes on until it has it all. */
  async #send(part: Part, extras: Pick<ApiRequest, 'headers' | 'signal' | 'onRetry'>): Promise<Reply> {
    const end = part.offset + part.bytes.length;
    let position = part.offset;
    for (let idle = 0; idle < MAX_IDLE_REPLIES; ) {
      const span = position < end ? `${position}-${end - 1}` : '*';
      const range = `bytes ${span}/${part.last ? end : '*'}`;
      const reply = await this.#put({
        ...extras,
        headers: { ...extras.headers, ...this.#context.keyHeaders(), 'content-range': range },
        body: [part.bytes.subarray(position - part.offset)],
      });
      if (reply.status !== INCOMPLETE) return reply;

      const kept = Number(/^bytes=0-(\d+)$/.exec(reply.headers.range ?? '')?.[1] ?? -1) + 1;
      if (kept < part.offset || kept > end) {
        throw new StorageError(
          'integrity',
          `The upload session holds ${kept} bytes of the ${end} sent; try again.`,
        );
      }
      if (kept === end && !part.last) return reply;
      idle = kept > position ? 0 : idle + 1;
      position = Math.max(position, kept);
      this.#call.keepAlive(end - position);
    }
    throw new StorageError('unavailable', 'The upload session takes no more bytes; try again.');
  }

  async #put(message: Omit<ApiRequest, 'method' | 'path'>): Promise<Reply> {
    const accepts = (status: number): boolean => status === INCOMPLETE;
    try {
      return await this.#context.connection.send(
        { ...message, ...this.#url, method: 'PUT', accepts },
        this.#call,
      );
    } catch (error) {
      if (![404, 410, CANCELLED].includes(statusOf(error) ?? 0)) throw error;
      const { cause } = error as StorageError;
      throw new StorageError('unavailable', 'The upload session is gone; write the file again.', { cause });
    }
  }
}
