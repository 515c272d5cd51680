import type { ReadProgress, StoragePlugin, WriteProgress } from '@larder/file-storage';
import { describeCause, quote, RESERVED_NAME, resolveRange } from '@larder/file-storage/adapter';
import { layer } from '../layers/layer.ts';
import { badSetting } from '../layers/settings.ts';
import { destinationOf, isStaged } from '../storing/staging.ts';
import { closingOnError } from '../storing/stored-reads.ts';

export interface UploadProgress extends WriteProgress {
  /** From the root of the storage that has the plugin, so with the prefix of any scope. */
  readonly path: string;
}

export interface DownloadProgress extends ReadProgress {
  /** From the root of the storage that has the plugin, so with the prefix of any scope. */
  readonly path: string;
}

/** Reports the bytes that the store has acknowledged, for every write. The last event of one that succeeds has `fraction: 1`. */
export function uploadProgress(listener: (progress: UploadProgress) => unknown): StoragePlugin {
  const notify = safeListener('uploadProgress', listener);
  return layer('uploadProgress', (inner) => ({
    async write(key, request, call) {
      if (request.pieceOf) return inner.write(key, request, call);
      const path = destinationOf(key, request);
      const { size } = request;
      let reported = 0;
      const onProgress = (bytesWritten: number): void => {
        request.onProgress?.(bytesWritten);
        if (bytesWritten <= reported || bytesWritten >= (size ?? Infinity)) return;
        reported = bytesWritten;
        notify({ path, bytesWritten, ...(size && { totalBytes: size, fraction: bytesWritten / size }) });
      };
      const file = await inner.write(key, { ...request, onProgress }, call);
      notify({ path, bytesWritten: file.size, totalBytes: file.size, fraction: 1 });
      return file;
    },
  }));
}

/** Reports the bytes that have arrived, for every read. The last event of one that succeeds has `fraction: 1`. */
export function downloadProgress(listener: (progress: DownloadProgress) => unknown): StoragePlugin {
  const notify = safeListener('downloadProgress', listener);
  return layer('downloadProgress', (inner) => ({
    async read(path, request, call) {
      if (isStaged(path) || path.startsWith(`${RESERVED_NAME}-`)) return inner.read(path, request, call);
      const onTheWay = (bytesRead: number, totalBytes: number): void => {
        if (bytesRead < totalBytes) notify({ path, bytesRead, totalBytes, fraction: bytesRead / totalBytes });
      };
      const done = (size: number): void => notify({ path, bytesRead: size, totalBytes: size, fraction: 1 });
      const onProgress = (bytesRead: number, totalBytes: number): void => {
        request.onProgress?.(bytesRead, totalBytes);
        onTheWay(bytesRead, totalBytes);
      };
      async function* counted(chunks: AsyncIterable<Uint8Array>, size: number): AsyncGenerator<Uint8Array> {
        let bytesRead = 0;
        for await (const chunk of chunks) {
          bytesRead += chunk.length;
          onTheWay(bytesRead, size);
          yield chunk;
        }
        if (bytesRead === size) done(size);
      }

      return closingOnError(await inner.read(path, { ...request, onProgress }, call), async (result) => {
        const { length } = resolveRange(request.range, result.file.size);
        if (!ArrayBuffer.isView(result.body)) return { ...result, body: counted(result.body, length) };
        done(length);
        return result;
      });
    },
  }));
}

/** A listener hears of every caller's transfers, so its faults must not fail them. They become process warnings. */
function safeListener<Event>(plugin: string, listener: (event: Event) => unknown): (event: Event) => void {
  if (typeof listener !== 'function')
    throw badSetting(plugin, `the listener must be a function, not ${quote(listener)}`);
  const call = async (event: Event): Promise<unknown> => listener(event);
  return (event) => {
    call(event).catch((error: unknown) =>
      process.emitWarning(`The listener of ${plugin}() failed: ${describeCause(error)}`),
    );
  };
}
