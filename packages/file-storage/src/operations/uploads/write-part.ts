import { StorageError } from '../../basics/errors/storage-error.ts';
import type { UploadPart } from '../../contract/native-uploads.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { CheckedBody } from '../write/checked-body.ts';
import { isBlob } from '../write/contents.ts';
import type { Source } from '../write/source.ts';
import type { StoredUpload } from './stored-upload.ts';

export function checkUnfinished({ record }: StoredUpload): void {
  if (record.file) throw alreadyComplete();
}

export async function writePart(
  upload: StoredUpload,
  number: number,
  source: Source,
  call: ActiveCall,
): Promise<UploadPart> {
  const { rules, parts } = upload;
  checkUnfinished(upload);
  rules.checkNumber(number);
  const whole = source.open();
  const length = whole?.length ?? (isBlob(source.contents) ? source.contents.size : undefined);
  if (length === undefined) rules.checkSoFar(number, 1);
  else rules.checkWhole(number, length);

  const size = length ?? rules.sizeOf(number);
  let received = 0;
  const next = async (): Promise<Uint8Array | undefined> => {
    const chunk = await source.next();
    received += chunk?.length ?? 0;
    if (chunk) rules.checkSoFar(number, received);
    else rules.checkWhole(number, received);
    return chunk;
  };
  const write = async (): Promise<UploadPart> => {
    try {
      return await parts.write(number, whole ?? new CheckedBody({ next }, size, () => {}, call), size, call);
    } catch (error) {
      await upload.recover(error, call);
      throw alreadyComplete();
    }
  };
  const part = await upload.add(write, call);
  checkUnfinished(upload);
  return part;
}

function alreadyComplete(): StorageError {
  return new StorageError('precondition-failed', 'The upload is complete, so it takes no more parts.');
}
