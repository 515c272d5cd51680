import { createSecretKey } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { chunksOf } from '@larder/file-storage/adapter';
import { describe, expect, test } from 'vitest';
import { expectBytes, KEY, lent, pattern, rig } from '../test/rig.ts';
import { encrypt } from './encrypt.ts';
import { encryption } from './encryption.ts';
import { FileCipher } from './file-cipher.ts';

describe.each(['0', '11', '11-tenant', '65480', '65481', '140000'])("Tink's %s.enc", async (name) => {
  const [size, associatedData] = name.split('-');
  const plain = pattern(Number(size));
  const tinks = await readFile(new URL(`../../fixtures/tink/${name}.enc`, import.meta.url));

  test('opens', async () => {
    const { storage, raw } = rig([encryption({ keys: [KEY], associatedData })]);
    await raw.write('a', tinks);
    expect(await storage.fileSize('a')).toBe(plain.length);
    expectBytes(await storage.readToBuffer('a'), plain);
  });

  test('is what Larder writes from the same salt and nonce, however the bytes come', async () => {
    for (const body of [plain, lent(plain, 1000), lent(plain, 65_480), lent(plain, 200_000)]) {
      const cipher = new FileCipher(
        createSecretKey(KEY),
        tinks.subarray(0, 40),
        Buffer.from(associatedData ?? ''),
      );
      expectBytes(await buffer(chunksOf(encrypt(body, cipher))), tinks);
    }
  });
});
