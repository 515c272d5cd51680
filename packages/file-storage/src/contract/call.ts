/** One call of the user's, as an adapter sees it. It is cancelled by an abort, a timeout or a stall. */
export interface Call {
  /** Fires when the call is cancelled. Pass it to every request. It is made on first use, which has a cost. */
  readonly signal: AbortSignal;

  /** Throws if the call is cancelled. Cheaper than `signal`, for work that cannot be interrupted anyway. */
  throwIfAborted(): void;

  /**
   * Says that the store has just answered, which restarts the stall clock. Call it between the requests of a long
   * operation. `pendingBytes` is how much must travel before the next sign of life, and buys more time.
   */
  keepAlive(pendingBytes?: number): void;

  /** A call for cleaning up after this one: it starts afresh even if this one is cancelled, and has a short limit. */
  forCleanUp(): Call;
}
