// Nothing is stored while the clock runs, so that no store's time hides the cipher's.
import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { FileStorage } from '@larder/file-storage';
import { type FileRecord, wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { encryption } from '@larder/plugins';
import { CHUNK_SIZE, type Chunks, check, checkLargeFile, largeFile, lengthOf } from '../contents.ts';
import type { Attempt, Setting } from './job.ts';

interface Cipher {
  /** Encrypts and discards. Gives the length of the ciphertext. */
  encrypt(plain: Iterable<Buffer>): Promise<number>;
  /** Encrypts and keeps. Gives a way to decrypt. */
  keep(plain: Iterable<Buffer>, size: number): Promise<() => Chunks | Promise<Chunks>>;
}

const key = randomBytes(32);
const RECORD = { path: 'a.bin', mimeType: 'a/b', metadata: {}, lastModifiedMs: 0, etag: 'none' };

function bareCipher(): Cipher {
  function* seal(plain: Iterable<Buffer>, nonce: Buffer): Generator<Buffer> {
    const cipher = createCipheriv('aes-256-gcm', key, nonce);
    for (const chunk of plain) yield cipher.update(chunk);
    yield Buffer.concat([cipher.final(), cipher.getAuthTag()]);
  }
  return {
    encrypt: (plain) => lengthOf(seal(plain, randomBytes(12))),
    async keep(plain) {
      const nonce = randomBytes(12);
      const sealed = [...seal(plain, nonce)];
      const tag = sealed.pop() as Buffer;
      return function* () {
        const decipher = createDecipheriv('aes-256-gcm', key, nonce).setAuthTag(tag);
        for (const chunk of sealed) yield decipher.update(chunk);
        yield decipher.final();
      };
    },
  };
}

function larderCipher(): Cipher {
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

export function beginEncrypting({ contender, size }: Setting): Attempt {
  const cipher = contender === 'bare' ? bareCipher() : larderCipher();
  return {
    run: async () => check((await cipher.encrypt(largeFile(size))) > size, 'too little ciphertext'),
    check: async () => checkLargeFile(await (await cipher.keep(largeFile(size), size))(), size),
  };
}

export async function beginDecrypting({ contender, size }: Setting): Promise<Attempt> {
  const decrypt = await (contender === 'bare' ? bareCipher() : larderCipher()).keep(largeFile(size), size);
  return {
    run: async () => check((await lengthOf(await decrypt())) === size, 'another length'),
    check: async () => checkLargeFile(await decrypt(), size),
  };
}
