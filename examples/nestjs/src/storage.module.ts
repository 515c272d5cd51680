import { s3Opener } from '@larder/aws-s3';
import { FileStorage, openStorage } from '@larder/file-storage';
import { createLocalOpener } from '@larder/local-fs';
import { Module } from '@nestjs/common';

function open(): Promise<FileStorage> {
  // S3 answers its own signed links. Those of a disk lead to this application, under /signed.
  const disk = createLocalOpener({ baseUrl: '/signed', secret: process.env.FILES_SECRET });
  return openStorage(process.env.STORAGE_URL ?? './uploads', [disk, s3Opener]);
}

@Module({ providers: [{ provide: FileStorage, useFactory: open }], exports: [FileStorage] })
export class StorageModule {}
