import { s3Opener } from '@larder/aws-s3';
import { openStorage } from '@larder/file-storage';
import { createLocalOpener } from '@larder/local-fs';

// S3 answers its own signed links. Those of a disk lead to this application, under /signed.
const disk = createLocalOpener({ baseUrl: '/signed', secret: process.env.FILES_SECRET });

export const storage = await openStorage(process.env.STORAGE_URL ?? './uploads', [disk, s3Opener]);
