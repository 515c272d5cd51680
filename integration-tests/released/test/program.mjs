// A program written against the first release, which runs on whichever build it is given.
// Usage: node program.mjs CHECKOUT STORAGE_URL store|describe|rearrange
import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';

const [checkout, url, command] = process.argv.slice(2);
const load = (name) => import(pathToFileURL(`${checkout}/packages/${name}/dist/index.js`));

const [adapter, opener] = {
  'file:': ['local-fs', 'localOpener'],
  's3:': ['aws-s3', 's3Opener'],
  'gs:': ['google-cloud-storage', 'gcsOpener'],
  'azblob:': ['azure-storage-blob', 'azureOpener'],
}[new URL(url).protocol];
const { openStorage } = await load('file-storage');
const openers = [(await load(adapter))[opener]];
const { atomicWrite, checksum, compression, encryption, partition, storeAs, validate } =
  await load('plugins');

const keys = [new Uint8Array(32).fill(7)];
const STACKS = {
  plain: [],
  'encryption-key': [encryption({ keys, associatedData: 'tenant 7' })],
  'encryption-password': [encryption({ password: 'correct horse', salt: 'sixteen bytes or more' })],
  'encryption-password-without-salt': [encryption({ password: 'correct horse' })],
  gzip: [compression()],
  deflate: [compression({ algorithm: 'deflate' })],
  brotli: [compression({ algorithm: 'brotli', level: 1 })],
  sha256: [checksum({ required: true })],
  md5: [checksum({ algorithm: 'md5' })],
  atomic: [atomicWrite(), validate({ maxSize: 1e7 })],
  named: [storeAs((file) => `named-${file.name}`), partition({ by: 'hash' })],
  all: [checksum(), compression(), encryption({ keys })],
};

async function store(storage) {
  // It spans several segments of the cipher, and does not compress.
  const noise = createHash('shake256', { outputLength: 300_000 }).update('noise').digest();
  await storage.write('empty.txt', '');
  await storage.write('noise.bin', Readable.from([noise.subarray(0, 999), noise.subarray(999)]));
  await storage.write(new File(['a,b\n1,2\n'], 'form.csv', { type: 'text/csv' }));
  await storage.write('Grüße/合同 #1.txt', 'Total: 5 €\n'.repeat(500), {
    mimeType: 'text/x-invoice',
    metadata: { userId: '7', street: 'Straße', plain: 'as it is', user_id: '', 'a-b': '=?x?=' },
    cacheControl: 'max-age=60',
    contentDisposition: 'attachment; filename="a.txt"',
    lastModified: new Date(1_700_000_000_123),
  });
}

async function describe(storage) {
  const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
  const files = {};
  for await (const { path } of storage.list().recursive()) {
    const { size, mimeType, metadata, cacheControl, contentDisposition, lastModifiedMs } =
      await storage.statFile(path);
    const bytes = await storage.readToBuffer(path);
    const tail = bytes.length > 0 && sha256(await storage.readToBuffer(path, { range: { suffix: 5 } }));
    const whole = { length: bytes.length, sha256: sha256(bytes), tail };
    files[path] = { size, mimeType, metadata, cacheControl, contentDisposition, lastModifiedMs, ...whole };
  }
  return files;
}

/** Every file is moved away and copied back. */
async function rearrange(storage) {
  for (const { path } of await storage.list().recursive().toArray()) {
    await storage.moveFile(path, 'away');
    await storage.copyFile('away', path);
    await storage.deleteFile('away');
  }
}

const results = {};
for (const [name, plugins] of Object.entries(STACKS)) {
  const storage = await openStorage(url, openers, { plugins });
  results[name] = await { store, describe, rearrange }[command](storage.scope(name));
}
console.log(JSON.stringify(results));
