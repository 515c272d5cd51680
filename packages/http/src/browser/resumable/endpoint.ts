import type { PreparedUpload } from '@larder/file-storage';
import type { OfferedFile, UploadedFile, UploadState } from '../../resumable/protocol.ts';
import { checkAnswer } from '../explain-refusal.ts';
import { type Sending, send } from '../transports.ts';
import { UploadError } from '../upload-error.ts';
import type { ResumableOptions } from './options.ts';
import { withRetries } from './retry.ts';

const STALL_TIMEOUT = 60_000;

type OnSent = Sending['onSent'];

export function hasStatus(error: unknown, status: number): boolean {
  return error instanceof UploadError && error.status === status;
}

/** The requests of one call, to the upload handler and to the store. Each is tried again if that may help. */
export class Endpoint {
  readonly #url: string;
  readonly #options: ResumableOptions;
  readonly #signal: AbortSignal;
  #store: 'untried' | 'reached' | 'unreachable' = 'untried';

  constructor(url: string, options: ResumableOptions, signal: AbortSignal) {
    this.#url = url;
    this.#options = options;
    this.#signal = signal;
  }

  async begin(file: OfferedFile): Promise<UploadState> {
    const details = { body: JSON.stringify(file), headers: { 'content-type': 'application/json' } };
    return parse<UploadState>(await this.#retry(() => this.#ask('POST', {}, details)), 'partSize');
  }

  /** Gives nothing if the upload has expired, was cancelled or is someone else's. */
  async find(uploadId: string): Promise<UploadState | undefined> {
    const text = await this.#retry(() => this.#ask('GET', { uploadId })).catch(unlessGone);
    return text === undefined ? undefined : parse<UploadState>(text, 'partSize');
  }

  sendPart({ id, direct }: UploadState, number: number, body: ArrayBuffer, onSent: OnSent): Promise<void> {
    const query = { uploadId: id, partNumber: String(number) };
    return this.#retry(async () => {
      if (direct && this.#store !== 'unreachable' && (await this.#sendToStore(query, body, onSent))) return;
      await this.#ask('PUT', query, {
        body,
        onSent,
        headers: { 'content-type': 'application/octet-stream' },
      });
      if (this.#store === 'untried') this.#store = 'unreachable';
    });
  }

  async complete(uploadId: string): Promise<UploadedFile> {
    // Joining a large file may take minutes.
    return parse<UploadedFile>(
      await this.#retry(() => this.#ask('POST', { uploadId }, { stallTimeout: undefined })),
      'path',
    );
  }

  async cancel(uploadId: string): Promise<void> {
    await this.#retry(() => this.#ask('DELETE', { uploadId })).catch(unlessGone);
  }

  /**
   * Gives false if the part should go through the handler: the store refused it, or has never answered. A bucket that
   * has no CORS rule for this page looks just like one that cannot be reached.
   */
  async #sendToStore(query: Record<string, string>, body: ArrayBuffer, onSent: OnSent): Promise<boolean> {
    const { url, method, headers } = parse<PreparedUpload>(await this.#ask('POST', query), 'url');
    try {
      await this.#send({ url, method, headers, body, onSent });
      this.#store = 'reached';
      return true;
    } catch (error) {
      const { code, status } = error as UploadError;
      if (code === 'unavailable' && (status !== undefined || this.#store === 'reached')) throw error;
      return false;
    }
  }

  async #ask(method: string, query: Record<string, string>, details: Partial<Sending> = {}): Promise<string> {
    const url = new URL(this.#url);
    for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
    const { headers } = this.#options;
    const all = new Headers(typeof headers === 'function' ? await headers() : headers);
    for (const [name, value] of Object.entries(details.headers ?? {})) all.set(name, value);
    return this.#send({ ...details, url: url.href, method, headers: Object.fromEntries(all) });
  }

  async #send(request: Partial<Sending> & Pick<Sending, 'url' | 'method' | 'headers'>): Promise<string> {
    const defaults = { body: undefined, onSent() {}, signal: this.#signal, stallTimeout: STALL_TIMEOUT };
    const answer = await send({ ...defaults, ...request }).catch((cause: unknown) => {
      throw new UploadError('unavailable', 'The server gave no answer. Check the connection.', { cause });
    });
    checkAnswer(answer);
    return answer.text;
  }

  #retry<T>(attempt: () => Promise<T>): Promise<T> {
    return withRetries(attempt, this.#options.retries ?? 10, this.#signal);
  }
}

function unlessGone(error: unknown): undefined {
  if (!hasStatus(error, 404)) throw error;
}

/** A sign-in page or a catch-all route answers 200 too, and must not pass for the handler. */
function parse<T>(text: string, member: keyof T & string): T {
  try {
    const value = JSON.parse(text);
    if (member in value) return value;
  } catch {}
  throw new UploadError('unknown', 'The answer did not come from the upload handler. Check the endpoint.');
}
