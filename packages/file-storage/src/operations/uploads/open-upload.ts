import { choosePartSize } from '../../adapter-kit/part-size.ts';
import { mimeTypeOfPath, UNKNOWN_MIME_TYPE } from '../../basics/attributes/mime-types.ts';
import type { CallOptions } from '../../basics/call-options.ts';
import { UnableToWriteFile } from '../../basics/errors/operation-errors.ts';
import { invalidArgument } from '../../basics/errors/refusals.ts';
import type { MultipartUploads } from '../../contract/native-uploads.ts';
import type { TargetRequest } from '../../contract/requests.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { futureMoment } from '../urls/expiry.ts';
import { checkTarget, isConditional, toTargetRequest } from '../write/target.ts';
import { HIDDEN_PART_LIMITS } from './hidden-parts.ts';
import { checkTotalSize } from './part-rules.ts';
import { ResumableUpload } from './resumable-upload.ts';
import { checkNotExpired, StoredUpload, uploadNotFound } from './stored-upload.ts';
import { UploadFolder } from './upload-folder.ts';
import { isUploadId, newUploadId } from './upload-id.ts';
import { CREATE_RULES, type CreateUploadOptions } from './upload-options.ts';

const CREATE: Operation = {
  verb: 'start an upload to',
  error: UnableToWriteFile,
  rules: CREATE_RULES,
  changes: true,
};
const RESUME: Operation = { verb: 'resume an upload', error: UnableToWriteFile };

const LONGEST_LIFE = 366 * 24 * 60 * 60 * 1000;
/** A generous `maxSize` makes parts no larger than this, because each is held in memory. */
const LARGEST_PART_FOR_MAX_SIZE = 64 * 1024 ** 2;

export function createUpload(
  scope: Scope,
  path: unknown,
  options: CreateUploadOptions,
): Promise<ResumableUpload> {
  return perform(scope, CREATE, path, options, async (call) => {
    const key = scope.fileKey(path);
    const { size, maxSize } = options;
    checkTarget(scope, options);
    const {
      chunkSize,
      concurrency: _,
      ...target
    } = toTargetRequest(scope, options, { mimeType: mimeTypeOfPath(key) ?? UNKNOWN_MIME_TYPE });
    checkTotalSize(scope, { maxSize, target }, size ?? 0);
    const folder = new UploadFolder(scope, newUploadId(expiryFrom(options)));

    const store = multipartStoreFor(scope, target);
    const limits = store?.limits ?? HIDDEN_PART_LIMITS;
    const largest = size ?? Math.min(maxSize ?? 0, LARGEST_PART_FOR_MAX_SIZE * limits.maxParts);
    const partSize = choosePartSize(limits, options.partSize ?? chunkSize, largest);
    if (scope.base.uploads?.kind === 'compose') await scope.base.uploads.check(key, target, call);
    const handle = await store?.begin(key, target, call);
    const record = { scope: scope.prefix, key, size, maxSize, partSize, target, handle };
    try {
      await folder.writeRecord(record, call);
    } catch (error) {
      // Without its record, nobody could find the store's own upload again.
      if (handle !== undefined)
        await store?.abort({ path: key, request: target, handle }, call.forCleanUp()).catch(() => {});
      throw error;
    }
    return new ResumableUpload(new StoredUpload(folder, record, { isNew: true }));
  });
}

export function resumeUpload(scope: Scope, id: unknown, options: CallOptions): Promise<ResumableUpload> {
  return perform(scope, RESUME, undefined, options, async (call) => {
    if (typeof id !== 'string') throw invalidArgument('The id', 'the id of an upload', id);
    if (!isUploadId(id)) throw uploadNotFound();
    checkNotExpired(id);
    const folder = new UploadFolder(scope, id);
    const record = await folder.readRecord(call);
    if (!record?.scope.startsWith(scope.prefix)) throw uploadNotFound();
    scope.checkFileKey(record.key);
    return new ResumableUpload(new StoredUpload(folder, record));
  });
}

function multipartStoreFor({ base, hasPlugins }: Scope, target: TargetRequest): MultipartUploads | undefined {
  if (hasPlugins || base.uploads?.kind !== 'multipart') return undefined;
  return base.uploads.conditional || !isConditional(target) ? base.uploads : undefined;
}

function expiryFrom(options: CreateUploadOptions): number {
  const moment = futureMoment(options, '7 days');
  if (moment - Date.now() <= LONGEST_LIFE) return moment;
  throw invalidArgument('The expiry', 'at most a year away', options.expiresAt ?? options.expiresIn);
}
