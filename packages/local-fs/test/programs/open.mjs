import threads from 'node:worker_threads';
import { FileStorage } from '@larder/file-storage';
import { LocalStorageAdapter } from '@larder/local-fs';

export const [root, ...args] = process.argv.slice(2);
export const storage = new FileStorage(new LocalStorageAdapter(root));

/** Where the test asks for it, makes load until the worker is running. The function runs there first, with the data. */
export async function startWorker(prepare = () => {}, data = undefined) {
  if (!process.env.USE_WORKER) return;
  let isRunning = false;
  threads.Worker = class extends threads.Worker {
    constructor(program, options) {
      const first = `(${prepare})(require('node:worker_threads').workerData.data);`;
      super(first + program, { ...options, workerData: { ...options.workerData, data } });
      this.once('message', () => {
        isRunning = true;
      });
    }
  };
  while (!isRunning) await storage.fileExists('nothing');
}
