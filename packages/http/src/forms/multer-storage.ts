import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import type { FileInfo, FileStorage, WriteOptions } from '@larder/file-storage';
import { checkOptions, mustBe, type Rules } from '@larder/file-storage/adapter';
import { checkStorage } from '../arguments.ts';
import { FormFiles } from './form-files.ts';
import { FILE_LIMIT_RULES, type FileLimits, withDefaults } from './limits.ts';
import { cleanFileName, repairLatin1 } from './names.ts';

/** A file as multer describes it, before its bytes have arrived. All of it is the client's word. */
export interface MulterFile {
  readonly fieldname: string;
  /** The name of the file, read as UTF-8, with no directory part and no control characters. */
  readonly originalname: string;
  readonly mimetype: string;
}

/** What the engine adds to `request.file`. */
export interface StoredMulterFile {
  /** The path in the storage. */
  readonly path: string;
  readonly size: number;
  readonly originalname: string;
  /** The stored type. */
  readonly mimetype: string;
  /** What the write returned. */
  readonly stored: FileInfo;
}

export interface MulterStorageOptions<Incoming = IncomingMessage> extends FileLimits {
  /** Where to store a file. The default is a random name with the file's extension. Throw to refuse the form. */
  readonly path?: (request: Incoming, file: MulterFile) => string | Promise<string>;
  /** The options of the file's `write`, such as `metadata`, `visibility` or `ifNotExists`. */
  readonly writeOptions?: (request: Incoming, file: MulterFile) => WriteOptions | Promise<WriteOptions>;
}

/** multer's `StorageEngine`, spelt out so that Larder needs neither multer nor its types. */
export interface MulterEngine<Incoming = IncomingMessage> {
  _handleFile(
    request: Incoming,
    file: MulterFile & { readonly stream: Readable },
    callback: (error?: unknown, info?: StoredMulterFile) => void,
  ): void;
  _removeFile(
    request: Incoming,
    file: { readonly path?: string },
    callback: (error: Error | null) => void,
  ): void;
}

const RULES: Rules<MulterStorageOptions> = {
  ...FILE_LIMIT_RULES,
  path: mustBe.function,
  writeOptions: mustBe.function,
};

/**
 * A storage engine for multer. A refused or cut file replaces nothing, and multer's clean-up after a failed request
 * removes only the files that the request created.
 */
export function multerStorage<Incoming extends object = IncomingMessage>(
  storage: FileStorage,
  options: MulterStorageOptions<Incoming> = {},
): MulterEngine<Incoming> {
  checkStorage('multerStorage', storage);
  checkOptions(options, RULES);
  const { path, writeOptions } = options;
  const limits = withDefaults(options);
  const forms = new WeakMap<Incoming, FormFiles>();

  function formOf(request: Incoming): FormFiles {
    const form = forms.get(request) ?? new FormFiles(storage, limits);
    forms.set(request, form);
    return form;
  }

  return {
    _handleFile(request, given, callback) {
      const originalname = cleanFileName(repairLatin1(given.originalname));
      const file = { ...given, originalname };
      formOf(request)
        .store({
          name: originalname,
          mimeType: file.mimetype,
          encoding: (given as { encoding?: string }).encoding,
          stream: given.stream,
          path: path && (() => path(request, file)),
          writeOptions: () => writeOptions?.(request, file),
        })
        .then(
          (stored) =>
            callback(null, {
              path: stored.path,
              size: stored.size,
              originalname,
              mimetype: stored.mimeType,
              stored,
            }),
          // multer takes a falsy error for success, and sets a property on any other.
          (error: unknown) => callback(Object(error) === error ? error : new Error(String(error))),
        );
    },
    _removeFile(request, file, callback) {
      formOf(request)
        .remove(file.path ?? '')
        .then(() => callback(null), callback);
    },
  };
}
