import type { Readable } from 'node:stream';

/** For how long a client that has been answered may go on sending. */
export const LINGER_TIME = 30_000;

/** Reads a stream to its end and keeps nothing. `resume` would do nothing while another reader is still attached. */
export function discardRest(stream: Readable): void {
  const discard = () => {
    while (stream.read() !== null);
  };
  stream.on('readable', discard);
  discard();
}
