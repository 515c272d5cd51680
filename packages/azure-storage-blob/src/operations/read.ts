import type { Readable } from 'node:stream';
import type { BlobDownloadResponseParsed } from '@azure/storage-blob';
import { StorageError } from '@larder/file-storage';
import {
  type Call,
  checkReadConditions,
  fileNotFound,
  hasCode,
  type ReadRequest,
  type ReadResult,
  resolveRange,
} from '@larder/file-storage/adapter';
import { azureCodeOf, brokenConnection, classify } from '../transport/errors.ts';
import type { Container } from '../transport/requests.ts';
import { isDirectory, quoted, toRecord } from './records.ts';
import { SourceAttributes } from './source-attributes.ts';
import { requireFile } from './stat.ts';

/** How often the read of a suffix starts again because the file keeps changing. */
const MAX_ATTEMPTS = 8;

interface Download extends Pick<ReadRequest, 'ifMatch' | 'ifNoneMatch'> {
  readonly range?: { readonly start: number; readonly end?: number };
}

export async function read(
  container: Container,
  path: string,
  request: ReadRequest,
  call: Call,
): Promise<ReadResult> {
  if (path.endsWith('/')) throw fileNotFound();
  const { range, ifMatch, ifNoneMatch } = request;
  if (!range || 'start' in range) return download(container, path, { range, ifMatch, ifNoneMatch }, call);

  // Azure has no suffix ranges, so the size comes first.
  for (let attempt = 1; ; attempt += 1) {
    const { etag, size } = await requireFile(container, path, call);
    checkReadConditions(request, etag);
    const { start } = resolveRange(range, size);
    try {
      return await download(container, path, { range: { start, end: size - 1 }, ifMatch: etag }, call);
    } catch (error) {
      if (!hasCode(error, 'precondition-failed', 'invalid-range') || attempt === MAX_ATTEMPTS) throw error;
    }
  }
}

async function download(
  container: Container,
  path: string,
  request: Download,
  call: Call,
): Promise<ReadResult> {
  const { start = 0, end } = request.range ?? {};
  const response = await container
    .blob(path)
    .download(start, end === undefined ? undefined : end - start + 1, {
      conditions: { ifMatch: quoted(request.ifMatch), ifNoneMatch: quoted(request.ifNoneMatch) },
      customerProvidedKey: container.encryption.customerProvidedKey,
      // The core resumes a broken download, so the SDK's own resuming is turned off.
      maxRetryRequests: 0,
      abortSignal: call.signal,
    })
    .catch(async (cause: unknown) => {
      const error = classify(cause);
      // Azure also answers 412 to If-Match when the blob is missing, which must be reported as `not-found`.
      if (error.code === 'precondition-failed') await requireFile(container, path, call);
      throw error;
    });

  const stream = response.readableStreamBody as Readable;
  // A failure before the first chunk is asked for stays in the stream, and is thrown then.
  stream.on('error', () => {});
  const close = (): void => void stream.destroy();
  try {
    if (isDirectory(response)) throw fileNotFound();
    const file = toRecord(
      path,
      response,
      fileSizeOf(response),
      new SourceAttributes(container, path, response, 'GET'),
    );
    return { file, body: chunksOf(stream, response.structuredBodyType !== undefined, call), close };
  } catch (error) {
    close();
    throw error;
  }
}

/** If the client asks for CRC64, the body also holds checksums, so Content-Length is more than the file's size. */
function fileSizeOf({ contentRange, contentLength, _response }: BlobDownloadResponseParsed): number {
  const total = contentRange?.match(/\/(\d+)$/)?.[1];
  return Number(total ?? _response.headers.get('x-ms-structured-content-length') ?? contentLength);
}

/** The SDK reports a cut connection as an abort, which must not pass for the caller's own. */
async function* chunksOf(
  stream: Readable,
  hasChecksums: boolean,
  call: Call,
): AsyncGenerator<Uint8Array, void> {
  try {
    yield* stream;
  } catch (error) {
    call.throwIfAborted();
    // The SDK hands out bytes before it checks them, so resuming after a failed check would keep the damaged ones.
    if (hasChecksums && azureCodeOf(error) !== 'AbortError') {
      throw new StorageError('integrity', 'The download failed its CRC64 check. Read the file again.', {
        cause: error,
      });
    }
    throw brokenConnection(error);
  }
}
