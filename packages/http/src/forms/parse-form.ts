import type { Readable } from 'node:stream';
import { quote } from '@larder/file-storage/adapter';
import busboy from 'busboy';
import { encodingFault, FormError, incompleteForm, parserFault } from './form-error.ts';
import { type Limits, maxBodySize, PART_OVERHEAD, tooLarge, tooMany } from './limits.ts';
import { cleanFileName, unescapeName } from './names.ts';
import { isMultipart, type RequestBody } from './request-body.ts';

/** The text fields by name, in an object with no prototype. A name that the form repeats has an array. */
export type FormFields = Record<string, string | string[]>;

export interface ParsedFile {
  readonly field: string;
  readonly name: string;
  readonly mimeType: string;
  readonly encoding: string;
  readonly stream: Readable;
}

export interface FormListener {
  /** Gets the fields that have come so far. The parser goes no faster than the file is read. A rejection ends the form. */
  onFile(file: ParsedFile, fields: FormFields): Promise<unknown>;
  /** Hears of a fault at once, before the parser goes on to the parts that follow it in the same chunk. */
  onFault(error: unknown): void;
}

/** Resolves at the end of the form, and rejects at its first fault. No stream of a file is left waiting then. */
export async function parseForm(
  body: RequestBody,
  limits: Limits,
  listener: FormListener,
): Promise<FormFields> {
  const parser = createParser(body.contentType, limits);
  const fields: FormFields = Object.create(null);
  let onAbort = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      const fail = (error: unknown): void => {
        listener.onFault(error);
        reject(error);
      };
      onAbort = () => fail(incompleteForm(body.signal?.reason));
      if (body.signal?.aborted) onAbort();
      body.signal?.addEventListener('abort', onAbort);

      parser.on('file', (field = '', stream, { filename = '', mimeType, encoding }) => {
        // The parser reports the same error itself.
        stream.on('error', () => {});
        const name = cleanFileName(unescapeName(filename));
        const take = () =>
          listener.onFile({ field: unescapeName(field), name, mimeType, encoding, stream }, fields);
        if (name !== '') return void take().catch(fail);
        // A file input that was left empty arrives as a part with no name and no bytes.
        stream.once('data', () => void take().catch(fail));
      });
      parser.on('field', (escaped = '', value, { valueTruncated, encoding }) => {
        const name = unescapeName(escaped);
        const fault = encodingFault(name, encoding);
        if (fault) fail(fault);
        else if (valueTruncated)
          fail(tooLarge(`The field ${quote(name)}`, limits.maxFieldSize, 'maxFieldSize'));
        // That is what busboy gives for a charset that it cannot decode.
        else if (value === undefined) fail(new FormError(400, `Send the field ${quote(name)} as UTF-8.`));
        else addField(fields, name, value);
      });
      parser.on('fieldsLimit', () => fail(tooMany('fields', limits.maxFields, 'maxFields')));
      parser.on('partsLimit', () => fail(tooMany('parts', limits.maxParts, 'maxParts')));
      parser.on('error', (error) => fail(parserFault(error) ?? incompleteForm(error)));
      parser.on('finish', () => resolve(fields));
      feed(body, parser, limits).catch(fail);
    });
  } finally {
    body.signal?.removeEventListener('abort', onAbort);
    parser.destroy();
  }
}

function createParser(contentType: string, limits: Limits): busboy.Busboy {
  if (!isMultipart(contentType)) {
    throw new FormError(
      400,
      `The request must be multipart/form-data, not ${quote(contentType)}. Give the form that enctype, or send a FormData.`,
    );
  }
  try {
    return busboy({
      headers: { 'content-type': contentType },
      defParamCharset: 'utf8',
      // busboy reports these two limits once they are reached, and ours allow that value.
      limits: { fields: limits.maxFields, fieldSize: limits.maxFieldSize + 1, parts: limits.maxParts + 1 },
    });
  } catch (error) {
    throw parserFault(error) ?? incompleteForm(error);
  }
}

async function feed(body: RequestBody, parser: busboy.Busboy, limits: Limits): Promise<void> {
  const maxSize = maxBodySize(limits);
  const countChunk = watchFieldSize(parser, limits);
  for (let size = 0; !parser.destroyed; ) {
    if (Math.max(size, body.announcedLength) > maxSize)
      throw tooLarge('The form', maxSize, 'the sum of the limits on its files and fields');
    const chunk = await body.read().catch((error: unknown) => Promise.reject(incompleteForm(error)));
    if (!chunk) return void parser.end();
    size += chunk.length;
    await new Promise((resolve) => parser.write(chunk, resolve));
    countChunk(chunk.length);
  }
}

/**
 * busboy reports a field that is too large only at its end, which may never come. The function that this returns takes
 * the length of each parsed chunk, and throws once more than a field has gone by with no sign of a part.
 */
function watchFieldSize(parser: busboy.Busboy, { maxFieldSize }: Limits): (length: number) => void {
  let openFiles = 0;
  let sawPart = false;
  let unexplained = 0;
  parser.on('field', () => {
    sawPart = true;
  });
  parser.on('file', (_field, stream) => {
    openFiles += 1;
    stream.once('end', () => {
      openFiles -= 1;
      sawPart = true;
    });
  });
  return (length) => {
    unexplained = sawPart || openFiles > 0 ? 0 : unexplained + length;
    sawPart = false;
    if (unexplained > maxFieldSize + PART_OVERHEAD) throw tooLarge('A field', maxFieldSize, 'maxFieldSize');
  };
}

function addField(fields: FormFields, name: string, value: string): void {
  const earlier = fields[name];
  if (Array.isArray(earlier)) earlier.push(value);
  else fields[name] = earlier === undefined ? value : [earlier, value];
}
