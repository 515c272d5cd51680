import { Readable } from 'node:stream';

/** Frees the stream of a write that was refused before it reached the storage, which would have freed it. */
export function releaseContents(contents: unknown): void {
  if (contents instanceof Readable) contents.on('error', () => {}).destroy();
  else if (typeof (contents as ReadableStream | null)?.getReader === 'function')
    (contents as ReadableStream).cancel().catch(() => {});
}
