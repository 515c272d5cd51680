import { FileStorage } from '@larder/file-storage';
import { multerStorage } from '@larder/http/multer';
import { Module } from '@nestjs/common';
import { MulterModule } from '@nestjs/platform-express';
import { FilesController } from './files.controller';
import { StorageModule } from './storage.module';

const uploads = MulterModule.registerAsync({
  imports: [StorageModule],
  inject: [FileStorage],
  useFactory: (storage: FileStorage) => ({
    storage: multerStorage(storage, { maxFileSize: 10_000_000 }),
    limits: { fields: 100, fieldSize: 100_000, parts: 200 },
  }),
});

@Module({ imports: [StorageModule, uploads], controllers: [FilesController] })
export class AppModule {}
