// Waits for its rivals, tries to create each file, and prints those that it won.
import { setImmediate } from 'node:timers/promises';
import { args, startWorker, storage } from './open.mjs';

await startWorker();
const [name, rivals, count] = args;
await storage.write(`ready/${name}`, '');
while ((await storage.list('ready').toArray()).length < Number(rivals)) await setImmediate();

const won = [];
for (let index = 0; index < Number(count); index += 1) {
  try {
    const metadata = name % 2 ? { label: name } : {};
    await storage.write(`claims/${index}.txt`, name, { ifNotExists: true, metadata });
    won.push(index);
  } catch (error) {
    if (error.code !== 'already-exists') throw error;
  }
}
console.log(JSON.stringify(won));
