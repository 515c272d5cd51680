import { createHash } from 'node:crypto';
import { constants, open } from 'node:fs/promises';
import { invalidArgument } from '../../basics/errors/refusals.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { isUrl } from '../../basics/option-rules.ts';
import type { Call } from '../../contract/call.ts';
import { toFsPath } from '../copy/fs-path.ts';
import { isBlob } from '../write/contents.ts';

/** What `send` reads its parts from. */
export interface SendSource {
  readonly size: number;
  /** Text that differs if the bytes may differ. It is stored with the upload. */
  fingerprint(call: Call): Promise<string>;
  /** Fills the buffer from an offset, with bytes of the version that was opened. */
  readInto(buffer: Uint8Array, offset: number): Promise<void>;
  close(): Promise<void>;
}

export function sourceChanged(cause?: unknown): StorageError {
  const message = 'The source has changed since the upload began. Abort the upload, and start a new one.';
  return new StorageError('precondition-failed', message, { cause });
}

export async function openSendSource(source: unknown): Promise<SendSource> {
  if (typeof source === 'string' || isUrl(source)) return openLocalFile(toFsPath(source));
  if (isBlob(source) && typeof source.slice === 'function') return openBlob(source);
  throw invalidArgument('The source', 'the path of a local file, a file: URL or a Blob', source);
}

async function openLocalFile(path: string): Promise<SendSource> {
  // Opening a FIFO would otherwise wait for a writer.
  const handle = await open(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  const describe = async (): Promise<{ size: number; version: string }> => {
    const stats = await handle.stat({ bigint: true });
    if (!stats.isFile()) throw new StorageError('invalid-path', 'The local path is not a regular file.');
    // `cp -p` puts the modification time back, so only the change time shows it.
    return { size: Number(stats.size), version: `file ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` };
  };
  const { size, version } = await describe().catch(async (error: unknown) => {
    await handle.close();
    throw error;
  });
  return {
    size,
    fingerprint: async () => version,
    async readInto(buffer, offset) {
      for (let filled = 0; filled < buffer.length; ) {
        const { bytesRead } = await handle.read(buffer, filled, buffer.length - filled, offset + filled);
        if (bytesRead === 0) throw sourceChanged();
        filled += bytesRead;
      }
      if ((await describe()).version !== version) throw sourceChanged();
    },
    close: () => handle.close(),
  };
}

/** A Blob has no time that can be trusted, so its fingerprint is a digest of all its bytes. */
function openBlob(blob: Blob): SendSource {
  return {
    size: blob.size,
    async fingerprint(call) {
      const hash = createHash('sha256');
      for await (const chunk of chunksOfBlob(blob)) {
        call.throwIfAborted();
        call.keepAlive();
        hash.update(chunk);
      }
      return `blob ${blob.size} ${hash.digest('hex')}`;
    },
    async readInto(buffer, offset) {
      let filled = 0;
      for await (const chunk of chunksOfBlob(blob.slice(offset, offset + buffer.length))) {
        buffer.set(chunk, filled);
        filled += chunk.length;
      }
      if (filled !== buffer.length) throw sourceChanged();
    },
    async close() {},
  };
}

async function* chunksOfBlob(blob: Blob): AsyncGenerator<Uint8Array> {
  // A Blob's own stream reads ahead without limit, so it is given a little at a time.
  const step = 4 * 1024 * 1024;
  try {
    for (let start = 0; start < blob.size; start += step)
      yield new Uint8Array(await blob.slice(start, start + step).arrayBuffer());
  } catch (error) {
    // This is how a Blob that stands for a file says that the file has changed.
    throw (error as Error).name === 'NotReadableError' ? sourceChanged(error) : error;
  }
}
