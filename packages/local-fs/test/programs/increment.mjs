import { args, startWorker, storage } from './open.mjs';

await startWorker();
for (let left = Number(args[0]); left > 0; ) {
  try {
    const { etag } = await storage.statFile('counter.txt');
    const next = String(Number(await storage.readToString('counter.txt', { ifMatch: etag })) + 1);
    // Every version has one size and one time, so that neither can tell them apart. Every other one has a sidecar.
    const metadata = next % 2 ? { label: next } : {};
    await storage.write('counter.txt', next.padStart(6), { ifMatch: etag, lastModified: 1e12, metadata });
    left -= 1;
  } catch (error) {
    if (error.code !== 'precondition-failed') throw error;
  }
}
