import type { IncomingMessage } from 'node:http';
import type { FileInfo, FileStorage, WriteOptions } from '@larder/file-storage';
import { checkOptions, mustBe, type Rules } from '@larder/file-storage/adapter';
import { checkStorage } from '../arguments.ts';
import { logError } from '../refusals.ts';
import { FormFiles } from './form-files.ts';
import { FORM_LIMIT_RULES, type FormLimits, withDefaults } from './limits.ts';
import { type FormFields, type ParsedFile, parseForm } from './parse-form.ts';
import { openBody } from './request-body.ts';

/** A file of a form, before its bytes have arrived. All of it is the client's word. */
export interface IncomingFile {
  /** The name of the file, with no directory part and no control characters. */
  readonly name: string;
  /** The name of the form's input. */
  readonly field: string;
  readonly mimeType: string;
  /** The text fields that came before this file. */
  readonly fields: FormFields;
}

export interface ReceiveFilesOptions extends FormLimits {
  /** Where to store a file. The default is a random name with the file's extension. Throw to refuse the form. */
  readonly path?: (file: IncomingFile) => string | Promise<string>;
  /** The options of the file's `write`, such as `metadata`, `visibility` or `ifNotExists`. */
  readonly writeOptions?: (file: IncomingFile) => WriteOptions | Promise<WriteOptions>;
  /** Takes the failure to remove a file after a failed request. The default logs it. */
  readonly onError?: (error: unknown) => void;
}

/** The stored file, with the names that the client gave it. */
export interface ReceivedFile extends FileInfo, Pick<IncomingFile, 'name' | 'field'> {}

export interface ReceivedForm {
  /** In the order of the form. */
  readonly files: ReceivedFile[];
  readonly fields: FormFields;
}

const RULES: Rules<ReceiveFilesOptions> = {
  ...FORM_LIMIT_RULES,
  path: mustBe.function,
  writeOptions: mustBe.function,
  onError: mustBe.function,
};

/**
 * Streams the files of a `multipart/form-data` request into a storage. It rejects with a `FormError` if the client is
 * at fault. A refused or cut file replaces nothing, and the files that a failed request created are removed first.
 */
export async function receiveFiles(
  storage: FileStorage,
  request: Request | IncomingMessage,
  options: ReceiveFilesOptions = {},
): Promise<ReceivedForm> {
  checkStorage('receiveFiles', storage);
  checkOptions(options, RULES);
  const { path, writeOptions, onError = logError } = options;
  const limits = withDefaults(options);
  const body = openBody(request);
  const form = new FormFiles(storage, limits);
  const files: Promise<ReceivedFile>[] = [];

  function onFile({ stream, encoding, ...named }: ParsedFile, fields: FormFields): Promise<ReceivedFile> {
    const incoming = { ...named, fields: copyOf(fields) };
    const received = form
      .store({
        ...named,
        encoding,
        stream,
        path: path && (() => path(incoming)),
        writeOptions: () => writeOptions?.(incoming),
      })
      .then((file) => ({ ...file, name: named.name, field: named.field }));
    files.push(received);
    return received;
  }

  try {
    const fields = await parseForm(body, limits, { onFile, onFault: (error) => form.fail(error) });
    return { files: await Promise.all(files), fields };
  } catch (error) {
    const failure = form.fail(error);
    await Promise.all([body.release(), form.removeAll(onError)]);
    throw failure;
  }
}

/** The parser runs ahead of the writes, and what a callback sees must not depend on how far. */
function copyOf(fields: FormFields): FormFields {
  const copy: FormFields = Object.create(null);
  for (const [name, value] of Object.entries(fields)) copy[name] = value.slice();
  return copy;
}
