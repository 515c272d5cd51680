import { StorageError } from '@larder/file-storage';
import {
  type Call,
  type FileRecord,
  type PartSession,
  type PartUploader,
  uploadInParts,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import { adviceFor, MAX_BUFFERED_WRITE } from '../capabilities.ts';
import { withMd5IfRequired } from '../transport/digests.ts';
import type { Bucket } from '../transport/requests.ts';
import { Target } from './target.ts';
import { MultipartUpload, PART_LIMITS } from './uploads.ts';

const PARTS_AT_ONCE = 6;

/** A folder marker as S3's console makes it: an empty object whose key ends in a slash. */
const MARKER: WriteRequest = {
  body: new Uint8Array(0),
  size: 0,
  attributes: { mimeType: 'application/x-directory', metadata: {} },
};

export async function write(
  bucket: Bucket,
  path: string,
  request: WriteRequest,
  call: Call,
): Promise<FileRecord> {
  const target = await Target.prepare(bucket, path, request, call);
  const uploader: PartUploader = {
    limits: PART_LIMITS,
    defaultConcurrency: PARTS_AT_ONCE,
    putWhole: (bytes) => target.commit(() => putWhole(target, bytes, call), call),
    begin: () => begin(target, call),
  };
  const mustBeWhole = target.isConditional && !bucket.settings.features.conditionalMultipart;
  return uploadInParts(mustBeWhole ? { ...uploader, ...inOneRequest(bucket) } : uploader, request, call);
}

export function writeMarker(bucket: Bucket, prefix: string, call: Call): Promise<FileRecord> {
  return write(bucket, prefix, MARKER, call);
}

/** For a conditional write on a store that would ignore the condition on a multipart upload. */
function inOneRequest({ settings }: Bucket): Pick<PartUploader, 'limits' | 'begin'> {
  return {
    limits: { ...PART_LIMITS, minPartSize: MAX_BUFFERED_WRITE, maxPartSize: MAX_BUFFERED_WRITE },
    async begin() {
      const reason = `This store takes no condition on a file of over ${MAX_BUFFERED_WRITE} bytes.`;
      throw new StorageError('unsupported', `${reason} ${adviceFor('conditionalMultipart', settings)}`);
    },
  };
}

function putWhole(target: Target, Body: Uint8Array, call: Call): Promise<FileRecord> {
  const { bucket } = target;
  return withMd5IfRequired(bucket, Body, async (ContentMD5) => {
    const input = { ...target.objectParams(), ...target.conditions(), Body, ContentMD5 };
    return target.record(Body.length, (await target.send('PutObject', input, call)).ETag);
  });
}

async function begin(target: Target, call: Call): Promise<PartSession> {
  const { bucket } = target;
  const checksum = bucket.settings.features.checksums ? await bucket.transport.partChecksum() : undefined;
  const upload = await MultipartUpload.begin(target, checksum, call);
  return {
    putPart: ({ number, bytes }, signal) =>
      upload.addPart(number, (address) =>
        withMd5IfRequired(bucket, bytes, (ContentMD5) => {
          const input = { ...address, Body: bytes, ChecksumAlgorithm: checksum, ContentMD5 };
          return bucket.send('UploadPart', input, signal);
        }),
      ),
    commit: (last) => upload.complete(last.offset + last.bytes.length, call),
    abort: (cleanUp) => upload.abort(cleanUp),
  };
}
