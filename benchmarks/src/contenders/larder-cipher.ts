import { FileStorage } from '@larder/file-storage';
import { type FileRecord, wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { encryption } from '@larder/plugins';
import { CHUNK_SIZE, type Chunks, lengthOf } from '../contents.ts';
import type { Cipher } from './client.ts';

const RECORD = { path: 'a.bin', mimeType: 'a/b', metadata: {}, lastModifiedMs: 0, etag: 'none' };

export function larderCipher(key: Buffer): Cipher {
  const plugins = [encryption({ keys: [key] })];
  const memory = new InMemoryStorageAdapter();
  async function seal(
    plain: Iterable<Buffer>,
    take: (sealed: Chunks) => Promise<number>,
  ): Promise<FileRecord> {
    let size = 0;
    const sink = wrapAdapter(memory, {
      async write(_, { body }) {
        size = await take(body instanceof Uint8Array ? [body] : body);
        return { ...RECORD, size };
      },
    });
    await new FileStorage(sink, { plugins }).write(RECORD.path, plain);
    return { ...RECORD, size };
  }
  return {
    encrypt: async (plain) => (await seal(plain, lengthOf)).size,
    async keep(plain, size) {
      const sealed = Buffer.allocUnsafeSlow(size + Math.ceil(size / 1000) + 100);
      const file = await seal(plain, (chunks) => copyInto(sealed, chunks));
      async function* views(): AsyncGenerator<Buffer> {
        for (let start = 0; start < file.size; start += CHUNK_SIZE)
          yield sealed.subarray(start, Math.min(start + CHUNK_SIZE, file.size));
      }
      const source = wrapAdapter(memory, { read: async () => ({ file, body: views() }) });
      return () => new FileStorage(source, { plugins }).read(RECORD.path);
    },
  };
}

async function copyInto(target: Buffer, chunks: Chunks): Promise<number> {
  let length = 0;
  for await (const chunk of chunks) {
    target.set(chunk, length);
    length += chunk.length;
  }
  return length;
}
