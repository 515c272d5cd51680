import type { FileRecord } from '../../basics/file-record.ts';
import type { MultipartUploads, NativeUpload, UploadPart } from '../../contract/native-uploads.ts';
import type { Body } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { explainCondition } from '../write/target.ts';
import type { PartStore } from './part-store.ts';

/** Keeps the parts in the store's own multipart upload. */
export class NativeParts implements PartStore {
  readonly maxParts: number;
  readonly prepare: PartStore['prepare'];
  readonly enforcesSize: boolean;
  readonly #store: MultipartUploads;
  readonly #upload: NativeUpload;

  constructor(store: MultipartUploads, upload: NativeUpload) {
    this.#store = store;
    this.#upload = upload;
    this.maxParts = store.limits.maxParts;
    this.prepare = store.preparePart?.bind(store, upload);
    this.enforcesSize = this.prepare !== undefined;
  }

  async write(number: number, body: Body, size: number | undefined, call: ActiveCall): Promise<UploadPart> {
    const bytes = ArrayBuffer.isView(body) ? body : await gather(body, size);
    call.keepAlive(bytes.length);
    return {
      number,
      size: bytes.length,
      tag: await this.#store.writePart(this.#upload, number, bytes, call),
    };
  }

  list(call: ActiveCall): Promise<UploadPart[]> {
    return this.#store.listParts(this.#upload, call);
  }

  async join(parts: readonly UploadPart[], call: ActiveCall): Promise<FileRecord> {
    // A multipart upload needs a part, even for an empty file.
    const all = parts.length > 0 ? parts : [await this.write(1, new Uint8Array(0), 0, call)];
    return this.#store.complete(this.#upload, all, call).catch((error: unknown) => {
      throw explainCondition(this.#upload.request, error);
    });
  }

  findJoined(call: ActiveCall): Promise<FileRecord | undefined> {
    return this.#store.findCompleted(this.#upload, call);
  }
}

/** Copies each chunk, because a source may use its buffer again. */
async function gather(chunks: AsyncIterable<Uint8Array>, size: number | undefined): Promise<Uint8Array> {
  if (size === undefined) {
    const copies: Uint8Array[] = [];
    for await (const chunk of chunks) copies.push(Buffer.from(chunk));
    return Buffer.concat(copies);
  }
  const bytes = Buffer.allocUnsafe(size);
  let filled = 0;
  for await (const chunk of chunks) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}
