import { FileStorage } from '@larder/file-storage';
import { LocalStorageAdapter } from '@larder/local-fs';

export const [root, ...args] = process.argv.slice(2);
export const storage = new FileStorage(new LocalStorageAdapter(root));
