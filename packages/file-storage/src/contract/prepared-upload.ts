/** All that a client needs to upload one file straight to the store. It is plain JSON. */
export interface PreparedUpload {
  readonly url: string;
  /** `PUT` sends the file as the body. `POST` sends a multipart form: `fields`, then the file, named `file`. */
  readonly method: 'PUT' | 'POST';
  /** The client must send each of them. */
  readonly headers: Readonly<Record<string, string>>;
  readonly fields?: Readonly<Record<string, string>>;
  /** The most bytes that the store will take, so that a client can refuse a larger file before it sends any. */
  readonly maxSize?: number;
}
