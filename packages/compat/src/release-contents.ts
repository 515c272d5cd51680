import { Readable } from 'node:stream';

/** Frees the stream of a write that was refused before it reached the storage, which would have freed it. */
export function releaseContents(contents: unknown): void {
  if (contents instanceof Readable) contents.on('error', () => {}).destroy();
  else if (contents instanceof ReadableStream) contents.cancel().catch(() => {});
}
