import { Readable } from 'node:stream';
import { checksum, compression } from '@larder/plugins';
import { FakeStorage } from '@larder/testing';
import { describe, expect, test } from 'vitest';

const long = Buffer.alloc(9 * 1024 * 1024, 'long');

describe.each([
  ['checksum', [checksum()]],
  ['compression and checksum', [compression({ level: 0 }), checksum()]],
])('a write fault on a stream that %s stages', (_name, plugins) => {
  test.each([
    [{ path: 'd/a.bin' }, Buffer.from('old')],
    [{ path: /\.bin$/, afterBytes: 8_500_000 }, Buffer.from('old')],
    [{ path: 'd/a.bin', afterCommit: true }, long],
  ])('fires once with %o', async (options, left) => {
    const fake = new FakeStorage({ plugins });
    await fake.write('d/a.bin', 'old');
    const fault = fake.faults.fail({ operation: 'write', nth: 1, ...options });
    await expect(fake.write('d/a.bin', Readable.from([long]))).rejects.toMatchObject({ code: 'unavailable' });
    expect(fault.hits).toBe(1);
    await fake.assertContents('d/a.bin', left);
    await fake.write('d/a.bin', 'new');
  });
});
