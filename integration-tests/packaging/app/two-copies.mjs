import * as core from '@larder/file-storage';
import { LocalStorageAdapter } from '@larder/local-fs';
import * as copy from 'second-copy';

// The adapter throws the errors of one copy, and the storage around it belongs to the other.
const storage = new copy.FileStorage(new LocalStorageAdapter('nothing-here'));
const error = await storage.readToString('missing').catch((thrown) => thrown);

const report = {
  sameClass: core.StorageError === copy.StorageError,
  code: error.code,
  isStorageError: error instanceof core.StorageError,
  isReadError: error instanceof core.UnableToReadFile,
  isWriteError: error instanceof core.UnableToWriteFile,
};
console.log(JSON.stringify(report));
