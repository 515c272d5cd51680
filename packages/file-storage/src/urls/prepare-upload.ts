import { MIME_TYPE } from '../attributes/headers.ts';
import { mimeTypeOfPath, UNKNOWN_MIME_TYPE } from '../attributes/mime-types.ts';
import type { Visibility } from '../attributes/visibility.ts';
import type { CallOptions } from '../calls/call-options.ts';
import { type Operation, perform } from '../calls/operation.ts';
import { CALL_RULES, COUNT, type Rules, VISIBILITY } from '../calls/option-rules.ts';
import { UnableToPrepareUploadRequest } from '../errors/operation-errors.ts';
import { unsupported } from '../errors/refusals.ts';
import type { Store } from '../storage/store.ts';
import { checkTarget } from '../writing/target.ts';
import { EXPIRY_RULES, type Expiry, resolveExpiry } from './expiry.ts';
import type { PreparedUpload } from './prepared-upload.ts';

export interface PrepareUploadOptions extends CallOptions, Expiry {
  /** The type that the file is stored with. The default is the extension's. */
  readonly mimeType?: string;
  /** The most bytes that the store will take. It is `unsupported` where the store cannot enforce it. */
  readonly maxSize?: number;
  readonly visibility?: Visibility;
}

const rules: Rules<PrepareUploadOptions> = {
  ...CALL_RULES,
  ...EXPIRY_RULES,
  mimeType: MIME_TYPE,
  maxSize: COUNT,
  visibility: VISIBILITY,
};
const PREPARE: Operation = { verb: 'prepare an upload to', error: UnableToPrepareUploadRequest, rules };

export function prepareUpload(
  store: Store,
  path: unknown,
  options: PrepareUploadOptions,
): Promise<PreparedUpload> {
  return perform(store, PREPARE, path, options, async (call) => {
    const key = store.fileKey(path);
    const expiresAt = resolveExpiry(options);
    const {
      mimeType = mimeTypeOfPath(key) ?? UNKNOWN_MIME_TYPE,
      maxSize,
      visibility = store.defaults.visibility,
    } = options;
    if (!store.capabilities.uploadUrls || !store.adapter.prepareUpload) throw unsupported('prepared uploads');
    if (maxSize !== undefined && !store.capabilities.enforcesUploadSize)
      throw unsupported('maxSize on an upload');
    checkTarget(store, { visibility });
    return store.adapter.prepareUpload(key, { expiresAt, mimeType, maxSize, visibility }, call);
  });
}
