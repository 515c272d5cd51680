import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { LocalStorageAdapter } from '@larder/local-fs';
import { Bucket } from '../core/test/bucket.ts';

// The model plants and reads its stores without Larder, so that it sees what is really there.

export function bucketStore(fold, remote) {
  const bucket = new Bucket(fold);
  return {
    fold,
    showsSpellings: !remote,
    open: (prefix, host) => bucket.adapter({ prefix, host, remote }),
    put: (path, text) => bucket.put(path, text),
    link() {},
    close() {},
    remove() {},
    snapshot: () => bucket.contents(),
  };
}

export function diskStore(root, fold) {
  /** A volume refuses some of what the model thinks up, such as a link, or a file where a directory is. */
  const attempt = (path, make) => {
    try {
      fs.mkdirSync(dirname(join(root, path)), { recursive: true });
      make(join(root, path));
    } catch {}
  };
  const entriesIn = (directory, leavesOpen = false) =>
    fs.readdirSync(join(root, directory), { withFileTypes: true }).flatMap((entry) => {
      const path = directory + entry.name;
      if (entry.name.startsWith('.larder-fs')) return [];
      if (entry.isDirectory()) {
        const isClosed = (fs.statSync(join(root, path)).mode & 0o777) === 0;
        if (isClosed) fs.chmodSync(join(root, path), 0o700);
        const entries = entriesIn(`${path}/`, leavesOpen);
        if (isClosed && !leavesOpen) fs.chmodSync(join(root, path), 0);
        return entries;
      }
      if (entry.isSymbolicLink()) return [[path, { link: fs.readlinkSync(join(root, path)) }]];
      return [[path, fs.readFileSync(join(root, path), 'utf8')]];
    });
  return {
    fold,
    showsSpellings: true,
    open: (prefix) => new LocalStorageAdapter(join(root, prefix)),
    put: (path, text) => attempt(path, (file) => fs.writeFileSync(file, text)),
    link: (path, end) => attempt(path, (file) => fs.symlinkSync(end, file)),
    close: (path) => attempt(path, (file) => fs.lstatSync(file).isDirectory() && fs.chmodSync(file, 0)),
    snapshot: () => Object.fromEntries(entriesIn('')),
    remove() {
      entriesIn('', true);
      fs.rmSync(root, { recursive: true });
    },
  };
}
