import { createReadStream, createWriteStream } from 'node:fs';
import { readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { inLanes } from '../in-lanes.ts';
import type { Client } from './client.ts';

export function open(root: string): Client {
  return {
    write: (path, bytes) => writeFile(`${root}/${path}`, bytes),
    read: (path) => readFile(`${root}/${path}`),
    sizeOf: async (path) => (await stat(`${root}/${path}`)).size,
    writeStream: (path, stream) => pipeline(stream, createWriteStream(`${root}/${path}`)),
    readStream: async (path) => createReadStream(`${root}/${path}`),
    async list(directory, withSizes, onFile) {
      const entries = await readdir(`${root}/${directory}`, { recursive: true, withFileTypes: true });
      const files = entries
        .filter((entry) => entry.isFile())
        .map((file) => `${file.parentPath}/${file.name}`);
      if (!withSizes) return files.forEach((file) => void onFile(file));
      await inLanes(files.length, async (index) => {
        const file = files[index] as string;
        onFile(file, (await stat(file)).size);
      });
    },
    deleteTree: (directory) => rm(`${root}/${directory}`, { recursive: true }),
  };
}
