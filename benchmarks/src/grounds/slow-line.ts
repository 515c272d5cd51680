import type { Socket } from 'node:net';

const ONE_WAY_MS = 10;
const BYTES_PER_MS = 25_000;

/** How much the line holds before the sender must wait: a little more than is in flight at full speed. */
const WINDOW = 3 * ONE_WAY_MS * BYTES_PER_MS;

/** Carries one direction of a connection at 25 MB/s, with half of a 20 ms round trip. */
export function carrySlowly(from: Socket, to: Socket, edit = (chunk: Buffer): Buffer => chunk): void {
  const line: { readonly chunk: Buffer | undefined; readonly due: number }[] = [];
  let held = 0;
  let freeAt = 0;

  function accept(chunk: Buffer | undefined): void {
    freeAt = Math.max(freeAt, performance.now()) + (chunk?.length ?? 0) / BYTES_PER_MS;
    held += chunk?.length ?? 0;
    if (held > WINDOW) from.pause();
    if (line.push({ chunk, due: freeAt + ONE_WAY_MS }) === 1) deliver();
  }

  function deliver(): void {
    for (let next = line[0]; next; next = line[0]) {
      const wait = next.due - performance.now();
      if (wait > 0.5) return void setTimeout(deliver, wait);
      line.shift();
      const { chunk } = next;
      if (chunk) to.write(chunk, () => release(chunk.length));
      else to.end();
    }
  }

  function release(length: number): void {
    held -= length;
    if (held <= WINDOW) from.resume();
  }

  from.on('data', (chunk) => accept(edit(chunk)));
  from.on('end', () => accept(undefined));
  from.on('error', () => to.destroy());
}
