import { type FileLocation, type FileStorage, StorageError } from '@larder/file-storage';
import { checkOptions, formatContentDisposition, mustBe, type Rules } from '@larder/file-storage/adapter';
import { checkRequest, checkStorage } from '../arguments.ts';
import { logError, methodNotAllowed } from '../refusals.ts';
import { sendFile } from './send-file.ts';

/** The headers take the place of the stored ones. */
export interface ServeFileOptions {
  readonly mimeType?: string;
  /** Printable ASCII. For a name in any script, use `downloadAs`. */
  readonly contentDisposition?: string;
  /** Makes browsers save the file under this name, in any script. */
  readonly downloadAs?: string;
  /** The default is the file's own, else `private, no-cache`. */
  readonly cacheControl?: string;
  /** Takes the storage's failures, which the client sees as a bare 5xx or a cut connection. The default logs them. */
  readonly onError?: (error: unknown, request: Request) => void;
}

const HEADER = mustBe.matching('one line of up to 4096 printable ASCII characters', /^[!-~][ -~]{0,4095}$/);
const RULES: Rules<ServeFileOptions> = {
  mimeType: HEADER,
  contentDisposition: HEADER,
  downloadAs: mustBe.matching('a name of 1 to 4096 characters', /^.{1,4096}$/s),
  cacheControl: HEADER,
  onError: mustBe.function,
};

/**
 * Answers a GET or a HEAD with a file of any storage, public or private: who may have it is the caller's decision.
 * A missing file and a path that is not allowed are both 404. It rejects only for bad arguments.
 */
export async function serveFile(
  storage: FileStorage,
  path: FileLocation,
  request: Request,
  options: ServeFileOptions = {},
): Promise<Response> {
  checkStorage('serveFile', storage);
  checkRequest(request);
  checkOptions(options, RULES);
  const { mimeType, cacheControl, onError = logError } = options;
  const overrides = { mimeType, cacheControl, contentDisposition: dispositionOf(options) };
  if (request.method !== 'GET' && request.method !== 'HEAD') return methodNotAllowed(request, 'GET, HEAD');
  const find = () => storage.statFile(path, { signal: request.signal });
  return sendFile({ storage, path, find, overrides, onError }, request);
}

function dispositionOf({ contentDisposition, downloadAs }: ServeFileOptions): string | undefined {
  if (downloadAs === undefined) return contentDisposition;
  if (contentDisposition === undefined) return formatContentDisposition('attachment', downloadAs);
  throw new StorageError('invalid-argument', 'Give contentDisposition or downloadAs, not both.');
}
