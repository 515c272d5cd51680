/** What every call takes. */
export interface CallOptions {
  /** Ends the call with `aborted`. */
  readonly signal?: AbortSignal;
  /** Another name for `signal`. */
  readonly abortSignal?: AbortSignal;
  /**
   * Ends the call with `timeout` after this many milliseconds in all. It covers a read to its last byte, and each
   * page of a listing. There is none by default.
   */
  readonly timeout?: number;
  /**
   * Ends the call with `timeout` when the store or the source has given no sign of life for this many milliseconds.
   * Each 2 MiB in flight adds as much again. The default is a minute; `Infinity` waits for ever.
   */
  readonly stallTimeout?: number;
}
