import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { StorageError } from '@larder/file-storage';
import { describeCause, quote } from '@larder/file-storage/adapter';
import type { Entry, Options, ZipFile } from 'yauzl';

export interface ArchivedFile {
  readonly name: string;
  readonly size: number;
  /** Fails before its end if the bytes are not those that were archived. */
  contents(): AsyncGenerator<Uint8Array, void>;
}

/** Lends the files of a ZIP archive to `use`. The index is at the archive's end, so it waits in a temporary file. */
export async function withArchive(
  archive: AsyncIterable<Uint8Array>,
  use: (files: readonly ArchivedFile[]) => Promise<void>,
): Promise<void> {
  const directory = await mkdtemp(join(tmpdir(), 'larder-restore-'));
  let zip: ZipFile | undefined;
  try {
    const path = join(directory, 'snapshot.zip');
    await pipeline(archive, createWriteStream(path));
    const open = promisify<string, Options, ZipFile>((await import('yauzl')).open);
    // With decoded names the library would refuse those that minimajs writes, which may start with a slash.
    zip = await open(path, { autoClose: false, decodeStrings: false, lazyEntries: true }).catch(damaged);
    await use(await filesOf(zip).catch(damaged));
  } finally {
    zip?.close();
    await rm(directory, { recursive: true, force: true });
  }
}

function filesOf(zip: ZipFile): Promise<ArchivedFile[]> {
  const files: ArchivedFile[] = [];
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', () => resolve(files));
    zip.on('entry', (entry: Entry) => {
      const name = entry.fileName.toString();
      if (!name.endsWith('/'))
        files.push({ name, size: entry.uncompressedSize, contents: () => read(zip, entry) });
      zip.readEntry();
    });
    zip.readEntry();
  });
}

async function* read(zip: ZipFile, entry: Entry): AsyncGenerator<Uint8Array, void> {
  let checksum = 0;
  try {
    for await (const chunk of await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip))(
      entry,
    )) {
      checksum = zlib.crc32(chunk, checksum);
      yield chunk as Buffer;
    }
  } catch (error) {
    damaged(error);
  }
  if (checksum !== entry.crc32) damaged(new Error(`${quote(entry.fileName.toString())} fails its checksum`));
}

function damaged(cause: unknown): never {
  throw new StorageError('integrity', `The snapshot is no sound ZIP file (${describeCause(cause)}).`, {
    cause,
  });
}
