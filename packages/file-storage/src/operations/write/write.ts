import { MIME_TYPE } from '../../basics/attributes/headers.ts';
import {
  charsetOf,
  isInformativeMimeType,
  mimeTypeOfPath,
  SNIFF_LENGTH,
  sniffMimeTypes,
  UNKNOWN_MIME_TYPE,
} from '../../basics/attributes/mime-types.ts';
import type { FileInfo } from '../../basics/entries.ts';
import { UnableToWriteFile } from '../../basics/errors/operation-errors.ts';
import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import { COUNT, FUNCTION, type Rules } from '../../basics/option-rules.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope, ScopedKey } from '../../runtime/scope.ts';
import { wrongSize } from './checked-body.ts';
import { isBlob, isFile } from './contents.ts';
import { Source } from './source.ts';
import { checkTarget, TARGET_RULES, toTargetRequest } from './target.ts';
import { type Upload, upload } from './upload.ts';
import type { WriteOptions } from './write-options.ts';

export const WRITE_RULES: Rules<WriteOptions> = { ...TARGET_RULES, size: COUNT, onProgress: FUNCTION };
const WRITE: Operation = { verb: 'write', error: UnableToWriteFile, rules: WRITE_RULES, changes: true };

/** The arguments of a write, whichever way they were given. */
export interface WriteArguments {
  readonly path: unknown;
  readonly source: Source;
  readonly options: WriteOptions;
  readonly namedBy?: File;
}

type Hooks = Pick<Upload, 'namedBy' | 'onProgress' | 'beforeCommit'>;

export function writeArguments(
  pathOrFile: unknown,
  second: unknown,
  third: WriteOptions = {},
): WriteArguments {
  if (!isFile(pathOrFile)) return { path: pathOrFile, source: new Source(second), options: third };
  const options = (second === undefined ? third : second) as WriteOptions;
  return { path: pathOrFile.name, source: new Source(pathOrFile), options, namedBy: pathOrFile };
}

/** `writeChunked` passes `watch`, to receive the progress and to delay the commit. */
export async function write(
  scope: Scope,
  { path, source, options, namedBy }: WriteArguments,
  watch?: (call: ActiveCall) => Hooks,
): Promise<FileInfo> {
  try {
    return await perform(scope, WRITE, path, options, async (call) => {
      const hooks = { namedBy, onProgress: options.onProgress, ...watch?.(call) };
      return scope.infoOf(
        await writeSource({ scope, key: scope.fileKey(path) }, source, options, hooks, call),
      );
    });
  } catch (error) {
    await source.release();
    throw error;
  }
}

export async function writeSource(
  { scope, key }: ScopedKey,
  source: Source,
  options: WriteOptions,
  hooks: Hooks,
  call: ActiveCall,
): Promise<FileRecord> {
  checkTarget(scope, options);
  const whole = source.open();
  const blob = whole === undefined && isBlob(source.contents) ? source.contents : undefined;
  const size = whole?.length ?? blob?.size ?? options.size;
  if (options.size !== undefined && size !== options.size) throw wrongSize(options.size, size ?? 0);
  if (typeof source.contents === 'string' && options.mimeType)
    checkCharset(source.contents, options.mimeType);

  const fileName = isFile(blob) ? blob.name : key;
  const mimeType =
    options.mimeType ??
    (blob && claimedType(blob, fileName)) ??
    mimeTypeOfPath(key) ??
    (
      await sniffMimeTypes(whole ?? (await call.race(source.peek(SNIFF_LENGTH, () => call.keepAlive()))))
    )[0] ??
    mimeTypeOfPath(fileName) ??
    UNKNOWN_MIME_TYPE;
  const target = toTargetRequest(scope, options, { mimeType });
  call.throwIfAborted();
  const checkOtherPath = (other: string): string => scope.checkFileKey(other);
  return upload({ scope, key }, { source: whole ?? source, size, target, checkOtherPath, ...hooks }, call);
}

function claimedType({ type }: Blob, fileName: string): string | undefined {
  return MIME_TYPE.accepts(type) && isInformativeMimeType(type, fileName) ? type : undefined;
}

/** Text is stored as UTF-8, and would be misread under the label of another charset. */
function checkCharset(text: string, mimeType: string): void {
  const charset = charsetOf(mimeType);
  if (charset === undefined || /^utf-?8$/i.test(charset)) return;
  if (!/^utf-?(?:16|32)/i.test(charset) && !/[^\0-\x7f]/.test(text)) return;
  throw new StorageError(
    'invalid-argument',
    `Text is stored as UTF-8, but the type names the charset ${quote(charset)}. Pass bytes in that charset.`,
  );
}
