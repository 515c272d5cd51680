/** Sends one request, once. It follows no redirect and decodes no body. */
export type HttpClient = (request: HttpRequest, signal: AbortSignal) => Promise<HttpReply>;

export interface HttpRequest {
  /** Gives the protocol, the host and the port. */
  readonly origin: URL;
  readonly method: string;
  /** The path and the query, exactly as they were signed. */
  readonly target: string;
  /** The client may add to these. */
  readonly headers: Record<string, string>;
  /** Lent until the reply has ended. */
  readonly body: Uint8Array | undefined;
  /** The caller may take its time over the reply's body. */
  readonly isDownload: boolean;
  /** The store should have a chance to refuse before the body is sent. */
  readonly expectsContinue: boolean;
}

export type ReplyHeaders = Readonly<Record<string, string | undefined>>;

export interface HttpReply {
  readonly status: number;
  /** Names are in lower case. */
  readonly headers: ReplyHeaders;
  /** Fails if the connection ends before the body does. */
  readonly body: AsyncIterable<Uint8Array>;
  /** Reads the body, in place of `body`. Gives nothing, and closes the reply, if it has more than `limit` bytes. */
  bytes(limit: number): Promise<Uint8Array | undefined>;
  /** Takes the body, in place of `body`, if all of it has arrived. That costs far less than iterating over it. */
  takeIfComplete?(): Uint8Array | undefined;
  close(): void;
}
