/** Stores a folder, lists it, reads it back and compares checksums: `pnpm demo [FOLDER] [STORAGE_URL]`. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FileStorage, openStorage, StorageError, type StorageOpener } from '@larder/file-storage';
import { memoryOpener } from '@larder/in-memory';
import { LocalStorageAdapter, localOpener } from '@larder/local-fs';

// A cloud's SDK is slow to load, so it is loaded only for a URL that needs it.
const openers: StorageOpener[] = [
  localOpener,
  memoryOpener,
  { protocol: 's3:', open: async (url) => (await import('@larder/aws-s3')).s3Opener.open(url) },
  {
    protocol: 'gs:',
    open: async (url) => (await import('@larder/google-cloud-storage')).gcsOpener.open(url),
  },
  {
    protocol: 'azblob:',
    open: async (url) => (await import('@larder/azure-storage-blob')).azureOpener.open(url),
  },
];

async function demo(folder: string, url: string): Promise<boolean> {
  const source = new FileStorage(new LocalStorageAdapter(folder));
  const storage = (await openStorage(url, openers)).scope('larder-demo');

  console.log(`Storing ${source.href()} in ${storage.href()}`);
  const report = await source.syncDirectory('', '', {
    into: storage,
    onProgress: ({ copied, bytes }) => showProgress(`${copied} files, ${megabytes(bytes)}`),
  });
  showProgress('');
  console.log(
    `Stored ${report.copied} files, ${megabytes(report.bytes)}; ${report.skipped} were there already`,
  );
  if (report.copied + report.skipped === 0) throw new StorageError('not-found', 'The folder has no files.');

  const pattern = '**/*.{ts,js,json,md}';
  console.log(`The first files that match ${pattern}:`);
  for await (const file of storage.list().recursive().glob(pattern).take(5)) {
    console.log(`  ${JSON.stringify(file.path)}, ${file.size} bytes`);
  }

  let [same, different] = [0, 0];
  for await (const { path } of source
    .list()
    .recursive()
    .filter((file) => !file.irregular)) {
    const [original, stored] = await Promise.all([source.checksum(path), storage.checksum(path)]);
    if (original === stored) same += 1;
    else console.error(`Difference ${++different}: ${JSON.stringify(path)}`);
    showProgress(`${same} files checked`);
  }
  showProgress('');
  console.log(`Read back ${same + different} files: ${same} checksums match, ${different} differ`);
  console.log(`Peak memory: ${megabytes(process.resourceUsage().maxRSS * 1024)}`);
  return different === 0;
}

function showProgress(line: string): void {
  if (process.stdout.isTTY) process.stdout.write(`\r\x1b[K${line}`);
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

const [folder, url] = process.argv.slice(2);
const scratch = await mkdtemp(join(tmpdir(), 'larder-'));
try {
  // pnpm runs scripts in the repository's root, and keeps the user's directory in INIT_CWD.
  const from = folder ? resolve(process.env.INIT_CWD ?? '', folder) : 'packages/file-storage/src';
  if (!(await demo(from, url ?? pathToFileURL(scratch).href))) process.exitCode = 1;
} catch (error) {
  if (!(error instanceof StorageError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await rm(scratch, { recursive: true });
}
