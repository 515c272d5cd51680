// Replaces a file, and is killed just before its nth change to a directory.
import fs from 'node:fs';
import { args, storage } from './open.mjs';

let stepsLeft = Number(args[0]);
for (const name of ['mkdir', 'rmdir', 'rename', 'link', 'unlink']) {
  const original = fs[name];
  fs[name] = (...rest) => (stepsLeft-- === 0 ? process.kill(process.pid, 'SIGKILL') : original(...rest));
}

await storage.write('file.txt', 'new', { metadata: { label: 'new' } });
