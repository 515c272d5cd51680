// Nothing is stored while the clock runs, so that no store's time hides the cipher's.
import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { FileStorage } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { encryption } from '@larder/plugins';
import { CHUNK_SIZE, type Chunks, check, checkLargeFile, largeFile, lengthOf } from '../contents.ts';
import type { Attempt, Setting } from './job.ts';

interface Cipher {
  /** Encrypts and discards. Gives the length of the ciphertext. */
  encrypt(plain: Iterable<Buffer>): Promise<number>;
  /** Encrypts and keeps. Gives a way to decrypt. */
  keep(plain: Iterable<Buffer>): Promise<() => Chunks | Promise<Chunks>>;
}

const key = randomBytes(32);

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
  let length = 0;
  const sink = wrapAdapter(memory, {
    async write(path, { body, attributes }) {
      length = await lengthOf(body instanceof Uint8Array ? [body] : body);
      return { ...attributes, path, size: length, lastModifiedMs: 0, etag: 'none' };
    },
  });
  return {
    async encrypt(plain) {
      await new FileStorage(sink, { plugins }).write('a.bin', plain);
      return length;
    },
    async keep(plain) {
      await new FileStorage(memory, { plugins }).write('a.bin', plain);
      const raw = new FileStorage(memory);
      const [file, sealed] = [await raw.statFile('a.bin'), await raw.readToBuffer('a.bin')];
      await raw.deleteEverything();
      async function* views(): AsyncGenerator<Buffer> {
        for (let start = 0; start < sealed.length; start += CHUNK_SIZE)
          yield sealed.subarray(start, start + CHUNK_SIZE);
      }
      const source = wrapAdapter(memory, { read: async () => ({ file, body: views() }) });
      return () => new FileStorage(source, { plugins }).read('a.bin');
    },
  };
}

export function beginEncrypting({ contender, size }: Setting): Attempt {
  const cipher = contender === 'bare' ? bareCipher() : larderCipher();
  return {
    run: async () => check((await cipher.encrypt(largeFile(size))) > size, 'too little ciphertext'),
    check: async () => checkLargeFile(await (await cipher.keep(largeFile(size)))(), size),
  };
}

export async function beginDecrypting({ contender, size }: Setting): Promise<Attempt> {
  const decrypt = await (contender === 'bare' ? bareCipher() : larderCipher()).keep(largeFile(size));
  return {
    run: async () => check((await lengthOf(await decrypt())) === size, 'another length'),
    check: async () => checkLargeFile(await decrypt(), size),
  };
}
