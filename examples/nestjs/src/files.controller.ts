import { FileStorage } from '@larder/file-storage';
import { createHandler, serveFile, toNodeHandler } from '@larder/http';
import {
  Controller,
  Get,
  Inject,
  Param,
  Post,
  Req,
  Res,
  UploadedFiles,
  UseInterceptors,
} from '@nestjs/common';
import { FilesInterceptor } from '@nestjs/platform-express';
import type { Request, Response } from 'express';

const FORM = `<!doctype html><title>Upload</title>
<form method="post" action="/uploads" enctype="multipart/form-data">
  <input type="file" name="file" multiple> <button>Upload</button>
</form>`;

@Controller()
export class FilesController {
  constructor(@Inject(FileStorage) private readonly storage: FileStorage) {}

  @Get()
  form() {
    return FORM;
  }

  @Post('uploads')
  @UseInterceptors(FilesInterceptor('file'))
  upload(@UploadedFiles() files: Express.Multer.File[] = []) {
    const links = files.map(async ({ originalname: name, path }) => ({
      name,
      url: `/uploads/${path}`,
      signedUrl: await this.storage.temporaryUrl(path, { expiresIn: '10 mins', downloadAs: name }),
    }));
    return Promise.all(links);
  }

  @Get('uploads/:path')
  download(@Param('path') path: string, @Req() request: Request, @Res() response: Response) {
    return toNodeHandler((download) => serveFile(this.storage, path, download))(request, response);
  }

  @Get('signed/*path')
  signed(@Req() request: Request, @Res() response: Response) {
    return toNodeHandler(createHandler(this.storage))(request, response);
  }
}
