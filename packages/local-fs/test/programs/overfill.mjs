// Runs where there is room for 1 MiB at most.
import { readdir } from 'node:fs/promises';
import { root, startWorker, storage } from './open.mjs';

await startWorker();
const large = Buffer.alloc(3 << 20);
const codeOf = (call) => call.catch((error) => error.code);

await storage.write('file.txt', 'old', { metadata: { label: 'old' } });
const codes = [
  await codeOf(storage.write('file.txt', large)),
  await codeOf(storage.write('file.txt', [large, large].values())),
  await codeOf(storage.write('new/directory/file.txt', large)),
];
const text = await storage.readToString('file.txt');
const { metadata } = await storage.statFile('file.txt');
await storage.write('next.txt', 'fits');
console.log(JSON.stringify({ codes, text, metadata, names: (await readdir(root)).sort() }));
