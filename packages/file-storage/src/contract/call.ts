/** One call of the user's, as an adapter sees it. It is cancelled by an abort, a timeout or a stall. */
export interface Call {
  /** Fires when the call is cancelled. Pass it to every request. It is made on first use, which has a cost. */
  readonly signal: AbortSignal;

  /**
   * The prefixes of the scopes that the call was made through. A store that has links must not let a path that starts
   * with one of them lead out of that directory. Any other store can ignore this.
   */
  readonly scopes?: readonly string[];

  /** Throws if the call is cancelled. Cheaper than `signal`, for work that cannot be interrupted anyway. */
  throwIfAborted(): void;

  /**
   * Reports progress, which restarts the stall clock. Call it between the requests of a long operation.
   *
   * `pendingBytes` is how much is in flight to the store, and each 2 MiB of it adds one `stallTimeout` to the wait.
   * That allowance stands until a call gives another number, so progress on the source of a copy never shortens the
   * time that its upload has.
   */
  keepAlive(pendingBytes?: number): void;

  /** A call for cleaning up after this one: it starts afresh even if this one is cancelled, and has a short limit. */
  forCleanUp(): Call;
}
