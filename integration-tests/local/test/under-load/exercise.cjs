// Writes, replaces, reads and deletes files until a worker has done a good part of the work, or for a few rounds.
const { mkdtempSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const threads = process.getBuiltinModule('node:worker_threads');
const { FileStorage } = require('@larder/file-storage');
const { LocalStorageAdapter } = require('@larder/local-fs');

module.exports = async function exercise(parent, mostRounds) {
  let ring = [0, 0];
  threads.Worker = class extends threads.Worker {
    constructor(program, options) {
      super(program, options);
      ring = new Int32Array(options.workerData.ring);
    }
  };
  const usedWorker = () => ring[1] > 100;

  const root = mkdtempSync(join(parent, 'files-'));
  const storage = new FileStorage(new LocalStorageAdapter(root));
  const paths = Array.from({ length: 40 }, (_, index) => `d/${index}.txt`);
  const wrong = [];
  async function useFile(path) {
    await storage.write(path, 'old', { ifNotExists: true });
    const { etag } = await storage.write(path, `Grüße ${path}`);
    // A range is read call by call, so this also shows that both threads give a version the same etag.
    const start = await storage.readToString(path, { ifMatch: etag, range: { start: 0, end: 1 } });
    const text = await storage.readToString(path);
    if (start !== 'Gr' || text !== `Grüße ${path}`) wrong.push({ path, start, text });
  }
  for (let round = 0; round < mostRounds && !usedWorker(); round += 1) {
    await Promise.all(paths.map(useFile));
    wrong.push(...readdirSync(join(root, 'd')).filter((name) => name.startsWith('.larder-fs-')));
    await storage.deleteDirectory('d');
  }
  return { wrong, left: readdirSync(root).length, usedWorker: usedWorker() };
};
