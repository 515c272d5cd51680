// Replaces a file, and is killed just before its nth change to a directory, whichever thread makes it.
import { args, startWorker, storage } from './open.mjs';

function countDown(stepsLeft) {
  const fs = process.getBuiltinModule('node:fs');
  for (const name of ['mkdir', 'rmdir', 'rename', 'link', 'unlink'].flatMap((call) => [
    call,
    `${call}Sync`,
  ])) {
    const original = fs[name];
    fs[name] = (...rest) =>
      Atomics.sub(stepsLeft, 0, 1) === 0 ? process.kill(process.pid, 'SIGKILL') : original(...rest);
  }
}

const stepsLeft = new Int32Array(new SharedArrayBuffer(4)).fill(Number(args[0]));
await startWorker(countDown, stepsLeft);
countDown(stepsLeft);
await storage.write('file.txt', 'new', { metadata: args[1] === 'plain' ? {} : { label: 'new' } });
