import { storage } from './open.mjs';

async function* endless() {
  for (;;) yield Buffer.alloc(65_536, 'n');
}

await storage.write('file.txt', endless(), {
  onProgress: ({ bytesWritten }) => bytesWritten > 0 && process.kill(process.pid, 'SIGKILL'),
});
