/**
 * What `uploadResumable` and `createUploadHandler` say to each other. All requests go to one URL, and differ in their
 * method and query. There are only types here, so that the browser's build shares no code with the server's.
 *
 * | Request                          | Body          | Answer           |
 * | -------------------------------- | ------------- | ---------------- |
 * | `POST`                           | `OfferedFile` | `UploadState`    |
 * | `GET ?uploadId`                  |               | `UploadState`    |
 * | `POST ?uploadId&partNumber`      |               | `PreparedUpload` |
 * | `PUT ?uploadId&partNumber`       | The part      |                  |
 * | `POST ?uploadId`, which finishes |               | `UploadedFile`   |
 * | `DELETE ?uploadId`               |               |                  |
 */

/** What a client says of the file that it wants to upload. */
export interface OfferedFile {
  /** It has no directory part and no control characters, and may be empty. */
  readonly name: string;
  /** The upload is held to exactly this many bytes. */
  readonly size: number;
  /** The client's word for the media type, which may be empty or false. It is not stored. */
  readonly type: string;
}

export interface UploadState {
  readonly id: string;
  readonly partSize: number;
  readonly expiresAt: number;
  /** Parts may go straight to the store. */
  readonly direct: boolean;
  /** The numbers of the parts that are stored. */
  readonly parts: readonly number[];
}

/** The file that an upload stored. */
export interface UploadedFile {
  readonly path: string;
  readonly size: number;
  readonly mimeType: string;
}
