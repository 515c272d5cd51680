import { createCipheriv } from 'node:crypto';
import { FileStorage } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { expect } from 'vitest';

export const MIB = 1024 * 1024;
/** A stream of this size is staged. */
export const LONG = 8 * MIB + 1;
export const KEY = Uint8Array.from({ length: 32 }, (_, index) => index);
export const OTHER_KEY = new Uint8Array(32).fill(9);

/** A storage with plugins, the same files without them, and a record of what reaches the store. */
export function rig(plugins, changesTo = () => ({})) {
  const memory = new InMemoryStorageAdapter({ publicUrl: 'https://files.example/' });
  const adapter = wrapAdapter(memory, changesTo(memory));
  const calls = [];
  const recorded =
    (name) =>
    (...args) => {
      calls.push({ name, path: args[0], request: args.at(-2) });
      return adapter[name](...args);
    };
  const names = ['write', 'read', 'stat', 'copy', 'move'].filter((name) => adapter[name]);
  const spy = wrapAdapter(adapter, Object.fromEntries(names.map((name) => [name, recorded(name)])));
  return {
    storage: new FileStorage(spy, { plugins }),
    raw: new FileStorage(memory),
    withPlugins: (...others) => new FileStorage(adapter, { plugins: others }),
    memory,
    calls,
    /** Hidden ones too. */
    storedKeys: async () =>
      (await memory.list('', { deep: true, namesOnly: true })).entries.map(({ key }) => key),
    /** Changes the stored bytes and nothing else, as decay would. */
    async damage(path, change) {
      const raw = new FileStorage(memory);
      const { metadata } = await raw.statFile(path);
      await raw.write(path, change(await raw.readToBuffer(path)), { metadata });
    },
  };
}

/** A store that signs URLs and knows digests. */
export const withUrls = () => ({
  capabilities: { temporaryUrls: true, uploadUrls: true, enforcesUploadSize: true },
  temporaryUrl: async (path) => `https://files.example/${path}?signed`,
  prepareUpload: async (path, { maxSize }) => ({ url: `https://files.example/${path}?max=${maxSize}` }),
  storedChecksum: async () => Buffer.from('of the stored bytes'),
});

export function noise(size, seed = 0) {
  return createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16)).update(Buffer.alloc(size));
}

/** Byte i is i % 251, as in the fixtures. */
export function pattern(size) {
  return Buffer.alloc(
    size,
    Uint8Array.from({ length: 251 }, (_, index) => index),
  );
}

/** A stream of unknown length that uses one buffer for every chunk. */
export async function* lent(bytes, chunkSize = 100_000) {
  const buffer = Buffer.alloc(chunkSize);
  for (let start = 0; start < bytes.length; start += chunkSize) {
    yield buffer.subarray(0, bytes.copy(buffer, 0, start));
    buffer.fill(0);
  }
}

export const flipBit = (offset) => (bytes) => {
  bytes[offset < 0 ? bytes.length + offset : offset] ^= 1;
  return bytes;
};

export async function failsWith(promise, code, message = /./) {
  await expect(promise.then(() => 'a success')).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
}

export function refusesConfig(build, message = /./) {
  expect(build).toThrow(
    expect.objectContaining({ code: 'invalid-config', message: expect.stringMatching(message) }),
  );
}

export function expectBytes(actual, expected) {
  expect({ length: actual.length, same: expected.equals(actual) }).toEqual({
    length: expected.length,
    same: true,
  });
}

/** What a stream gives before it fails, and the error. */
export async function readUntilFailure(storage, path) {
  const chunks = [];
  try {
    for await (const chunk of await storage.read(path)) chunks.push(chunk);
    return { bytes: Buffer.concat(chunks) };
  } catch (error) {
    return { bytes: Buffer.concat(chunks), code: error.code };
  }
}
