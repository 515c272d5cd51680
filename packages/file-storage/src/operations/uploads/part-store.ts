import type { FileRecord } from '../../basics/file-record.ts';
import type { PartUrlRequest, UploadPart } from '../../contract/native-uploads.ts';
import type { PreparedUpload } from '../../contract/prepared-upload.ts';
import type { Body } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';

/** Where the parts of one upload wait: as hidden files, or in the store's own multipart upload. */
export interface PartStore {
  readonly maxParts: number;
  /** Absent where a part cannot go straight to the store. */
  readonly prepare: ((part: PartUrlRequest, call: ActiveCall) => Promise<PreparedUpload>) | undefined;
  /** The store refuses a prepared part that is larger than was signed. */
  readonly enforcesSize: boolean;

  write(number: number, body: Body, size: number | undefined, call: ActiveCall): Promise<UploadPart>;
  list(call: ActiveCall): Promise<UploadPart[]>;
  /** Makes the file. After a failure the parts stay. */
  join(parts: readonly UploadPart[], call: ActiveCall): Promise<FileRecord>;
  /** The file, if an earlier `join` made it and nobody recorded that. */
  findJoined(call: ActiveCall): Promise<FileRecord | undefined>;
}
