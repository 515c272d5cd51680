import type { FileStorage, ResumableUpload } from '@larder/file-storage';
import { hasCode } from '@larder/file-storage/adapter';
import { type ErrorListener, refusal } from '../refusals.ts';
import { json, noContent, noSuchUpload, storageFailure } from './answers.ts';
import { beginMarked, hasLostItsFile, resumeMarked, sizeLimit } from './client-uploads.ts';
import type { UploadHandlerOptions } from './options.ts';
import { answerPart, firstMissingPart, takesPartsDirectly } from './parts.ts';
import type { OfferedFile, UploadedFile, UploadState } from './protocol.ts';
import { readOffer } from './read-offer.ts';

/** Who asks, and where. An upload answers only at the path where it began, so it never meets another handler's rules. */
interface Caller {
  readonly endpoint: string;
  readonly owner?: string;
}

interface Note extends Caller {
  readonly offered: OfferedFile;
}

type Settings = UploadHandlerOptions & { readonly onError: ErrorListener };

/** One request to the upload handler. The storage's failures become answers, and the application's own are thrown. */
export class UploadRequest {
  readonly #storage: FileStorage;
  readonly #settings: Settings;
  readonly #request: Request;
  readonly #caller: Caller;

  constructor(storage: FileStorage, settings: Settings, request: Request, caller: Caller) {
    this.#storage = storage;
    this.#settings = settings;
    this.#request = request;
    this.#caller = caller;
  }

  async begin(): Promise<Response> {
    const request = this.#request;
    const offered = await readOffer(request);
    if (isResponse(offered)) return offered;
    const grant = await this.#settings.authorize(request, offered);
    if (!grant) return refusal(request, 403, 'The upload is not allowed.');
    // The copy has headers that CORS can add to.
    if (isResponse(grant)) return new Response(grant.body, grant);
    if (typeof grant.path !== 'string')
      throw new TypeError('authorize must return an object with a path, a Response, or nothing.');

    const { path, ...options } = grant;
    const { size } = offered;
    const maxSize = sizeLimit(this.#storage, grant.maxSize);
    if (size > maxSize)
      return refusal(request, 413, `The file is larger than the limit of ${maxSize} bytes.`);
    const contents: Note = { ...this.#caller, offered };
    try {
      const mark = { name: 'http', contents } as const;
      const upload = await beginMarked(this.#storage, path, { ...options, size, maxSize }, mark);
      return json(this.#stateOf(upload, []), 201);
    } catch (error) {
      // Here it can only be the bucket that is missing.
      if (hasCode(error, 'not-found')) throw error;
      return storageFailure(request, error, this.#settings.onError);
    }
  }

  describe(id: string): Promise<Response> {
    return this.#with(id, async (upload) => {
      const numbers = (await upload.parts()).map(({ number }) => number);
      if (await hasLostItsFile(this.#storage, upload)) return noSuchUpload(this.#request);
      return json(this.#stateOf(upload, numbers));
    });
  }

  part(id: string, number: string): Promise<Response> {
    return this.#with(id, (upload) => answerPart(upload, number, this.#request, this.#isDirect(upload)));
  }

  async complete(id: string): Promise<Response> {
    const outcome = await this.#with(id, async (upload, { offered }) => {
      try {
        // It goes on if the client leaves: a join that takes longer than a proxy waits could otherwise never end.
        return { file: await upload.complete(), offered };
      } catch (error) {
        const missing = hasCode(error, 'invalid-argument') && (await firstMissingPart(upload));
        if (missing) return refusal(this.#request, 409, `Part ${missing} is missing.`);
        throw error;
      }
    });
    if (isResponse(outcome)) return outcome;
    await this.#settings.onComplete?.(this.#request, outcome.file, outcome.offered);
    const { path, size, mimeType } = outcome.file;
    return json({ path, size, mimeType } satisfies UploadedFile);
  }

  cancel(id: string): Promise<Response> {
    return this.#with(id, (upload) => upload.abort().then(noContent));
  }

  /** Runs `work` on the upload, if that is the caller's own. */
  async #with<T>(
    id: string,
    work: (upload: ResumableUpload, note: Note) => Promise<T>,
  ): Promise<T | Response> {
    try {
      const { upload, contents } = await resumeMarked<Note>(this.#storage, id, 'http');
      const isOwn = contents.endpoint === this.#caller.endpoint && contents.owner === this.#caller.owner;
      return isOwn ? await work(upload, contents) : noSuchUpload(this.#request);
    } catch (error) {
      return storageFailure(this.#request, error, this.#settings.onError);
    }
  }

  #stateOf(upload: ResumableUpload, parts: readonly number[]): UploadState {
    const { id, partSize, expiresAt } = upload;
    return { id, partSize, expiresAt, direct: this.#isDirect(upload), parts };
  }

  #isDirect(upload: ResumableUpload): boolean {
    return this.#settings.direct !== false && takesPartsDirectly(upload);
  }
}

/** By its shape, because some frameworks replace the global `Response`. */
function isResponse(value: object): value is Response {
  return typeof (value as Response).status === 'number' && 'headers' in value;
}
