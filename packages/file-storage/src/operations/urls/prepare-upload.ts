import { MIME_TYPE } from '../../basics/attributes/headers.ts';
import { mimeTypeOfPath, UNKNOWN_MIME_TYPE } from '../../basics/attributes/mime-types.ts';
import type { Visibility } from '../../basics/attributes/visibility.ts';
import type { CallOptions } from '../../basics/call-options.ts';
import { UnableToPrepareUploadRequest } from '../../basics/errors/operation-errors.ts';
import { CALL_RULES, COUNT, type Rules, VISIBILITY } from '../../basics/option-rules.ts';
import type { PreparedUpload } from '../../contract/prepared-upload.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { unsupported } from '../../runtime/unsupported.ts';
import { checkTarget } from '../write/target.ts';
import { EXPIRY_RULES, type Expiry, resolveExpiry } from './expiry.ts';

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
  scope: Scope,
  path: unknown,
  options: PrepareUploadOptions,
): Promise<PreparedUpload> {
  return perform(scope, PREPARE, path, options, async (call) => {
    const key = scope.fileKey(path);
    const expiresAt = resolveExpiry(options);
    const {
      mimeType = mimeTypeOfPath(key) ?? UNKNOWN_MIME_TYPE,
      maxSize,
      visibility = scope.defaults.visibility,
    } = options;
    if (!scope.capabilities.uploadUrls || !scope.adapter.prepareUpload)
      throw unsupported(scope.capabilities, 'uploadUrls', 'prepared uploads');
    if (maxSize !== undefined && !scope.capabilities.enforcesUploadSize)
      throw unsupported(scope.capabilities, 'enforcesUploadSize', 'maxSize on an upload');
    checkTarget(scope, { visibility });
    const prepared = await scope.adapter.prepareUpload(
      key,
      { expiresAt, mimeType, maxSize, visibility },
      call,
    );
    // A plugin such as `validate` may have lowered the limit below the one that was asked for.
    const { maxFileSize } = scope.capabilities.limits;
    const limited = maxSize !== undefined || maxFileSize < scope.base.capabilities.limits.maxFileSize;
    return limited ? { ...prepared, maxSize: Math.min(maxSize ?? maxFileSize, maxFileSize) } : prepared;
  });
}
