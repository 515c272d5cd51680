import { check, smallFile } from '../contents.ts';
import type { Ground } from '../grounds/ground.ts';
import { inLanes } from '../in-lanes.ts';

export const TREE = 'tree';

function directoriesFor(count: number): number {
  return Math.min(count, Math.max(50, Math.ceil(count / 400)));
}

/** Neighbouring numbers are in different directories, so calls that run at once share no directory's work. */
export function pathOf(index: number, count: number): string {
  return `${TREE}/d${index % directoriesFor(count)}/f${index}.bin`;
}

export async function makeDirectories(ground: Ground, count: number): Promise<void> {
  for (let index = 0; index < directoriesFor(count); index += 1)
    await ground.makeDirectory(`${TREE}/d${index}`);
}

export async function plantTree(ground: Ground, count: number): Promise<void> {
  await makeDirectories(ground, count);
  await inLanes(count, (index) => ground.put(pathOf(index, count), smallFile(index)));
}

/** Checks that a listing has every numbered file once, without holding their names. */
export class RollCall {
  readonly #seen: Uint8Array;
  #bytes = 0;

  constructor(count: number) {
    this.#seen = new Uint8Array(count);
  }

  readonly onFile = (path: string, size = 0): void => {
    const index = Number(path.slice(path.lastIndexOf('/') + 2, -'.bin'.length));
    if (this.#seen[index] !== 0) check(false, `${path} is listed twice or does not belong`);
    this.#seen[index] = 1;
    this.#bytes += size;
  };

  check(withSizes: boolean): void {
    check(!this.#seen.includes(0), 'a file is missing from the listing');
    check(!withSizes || this.#bytes === this.#seen.length * smallFile(0).length, 'other sizes');
  }
}
