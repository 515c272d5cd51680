// Nothing is stored while the clock runs, so that no store's time hides the cipher's.
import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import type { Cipher } from '../contenders/client.ts';
import { check, checkLargeFile, largeFile, lengthOf } from '../contents.ts';
import type { Attempt, Setting } from './job.ts';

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

async function openCipher(contender: Setting['contender']): Promise<Cipher> {
  return contender === 'bare'
    ? bareCipher()
    : (await import('../contenders/larder-cipher.ts')).larderCipher(key);
}

export async function beginEncrypting({ contender, size }: Setting): Promise<Attempt> {
  const cipher = await openCipher(contender);
  return {
    run: async () => check((await cipher.encrypt(largeFile(size))) > size, 'too little ciphertext'),
    check: async () => checkLargeFile(await (await cipher.keep(largeFile(size), size))(), size),
  };
}

export async function beginDecrypting({ contender, size }: Setting): Promise<Attempt> {
  const decrypt = await (await openCipher(contender)).keep(largeFile(size), size);
  return {
    run: async () => check((await lengthOf(await decrypt())) === size, 'another length'),
    check: async () => checkLargeFile(await decrypt(), size),
  };
}
