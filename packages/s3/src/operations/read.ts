import { StorageError } from '@larder/file-storage';
import {
  type Call,
  checkReadConditions,
  type FileRecord,
  type ReadRequest,
  type ReadResult,
  rangeHeader,
  resolveRange,
} from '@larder/file-storage/adapter';
import type { FoundObject } from '../transport/actions.ts';
import type { Bucket } from '../transport/requests.ts';
import { quoteEtag, toRecord } from './records.ts';

export async function read(
  bucket: Bucket,
  path: string,
  request: ReadRequest,
  call: Call,
): Promise<ReadResult> {
  const input = {
    ...bucket.address(path),
    ...bucket.settings.customerKey,
    Range: request.range && rangeHeader(request.range),
    IfMatch: quoteEtag(request.ifMatch),
    IfNoneMatch: quoteEtag(request.ifNoneMatch),
  };
  let download = await bucket.send('GetObject', input, call.signal);
  if (download.ContentLength === undefined) {
    // R2 inflates a gzip file unless the request accepts gzip. If every request did, it would compress plain files.
    download.close();
    download = await bucket.send('GetObject', input, call.signal, { acceptsGzip: true });
  }
  const { Body: body, close } = download;
  try {
    return { file: await describe(bucket, path, request, download), body, close };
  } catch (error) {
    close();
    throw error;
  }
}

/** Checks the reply against the request, since a store or a proxy may ignore a condition or a range. */
async function describe(
  bucket: Bucket,
  path: string,
  request: ReadRequest,
  output: FoundObject,
): Promise<FileRecord> {
  if (output.ContentLength === undefined) {
    const advice = 'If it inflates gzip files, store them with the cacheControl "no-transform".';
    throw new StorageError('unsupported', `The store did not send the file as it is stored. ${advice}`);
  }
  const [, start = 0, total = output.ContentLength] =
    /(\d+)-\d+\/(\d+)$/.exec(output.ContentRange ?? '') ?? [];
  const file = await toRecord(bucket, path, output, Number(total));
  checkReadConditions(request, file.etag);
  const wanted = resolveRange(request.range, file.size);
  if (wanted.start !== Number(start) || wanted.length !== output.ContentLength) {
    throw new StorageError('unsupported', 'The store sent other bytes than the range that was asked for.');
  }
  return file;
}
