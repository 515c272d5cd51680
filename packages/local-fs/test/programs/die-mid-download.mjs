import { args, storage } from './open.mjs';

await storage.copyToFs('file.txt', `${args[0]}/file.txt`, {
  onProgress: ({ bytesRead }) => bytesRead > 1 << 20 && process.kill(process.pid, 'SIGKILL'),
});
