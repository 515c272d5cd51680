// Starts many calls of each kind at once, and prints the codes of those that fail.
import { args, startWorker, storage } from './open.mjs';

await startWorker();
const paths = Array.from({ length: Number(args[0]) }, (_, index) => `${index}.txt`);
const codes = [];
for (const call of [
  (path) => storage.write(path, ['a ', 'stream'].values()),
  (path) => storage.write(path, 'text', { metadata: { path } }),
  (path) => storage.readToString(path),
  (path) => storage.moveFile(path, `moved/${path}`),
]) {
  await Promise.all(paths.map((path) => call(path).catch((error) => codes.push(error.code))));
}
console.log(JSON.stringify(codes));
