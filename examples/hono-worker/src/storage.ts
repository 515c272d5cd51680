import { openStorage } from '@larder/file-storage';
import { s3Opener } from '@larder/s3';

// A Worker's variables and secrets are in process.env. Opening a storage sends nothing, so it can happen at module scope.
export const storage = await openStorage(process.env.STORAGE_URL ?? '', [s3Opener]);
