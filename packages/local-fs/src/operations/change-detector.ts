import type { Stats } from 'node:fs';
import type { ByteSpan } from '@larder/file-storage/adapter';
import { CLOCK_SLACK_MS } from '../paths/etags.ts';
import { fstat, lstat } from '../system/calls.ts';
import { changedInPlace, readFully } from '../system/descriptors.ts';
import { ignore } from '../system/failures.ts';
import type { OpenVersion } from './open-version.ts';

const SAMPLE_LENGTH = 1024;
const MOST_SAMPLES = 256;

/**
 * Tells whether another program wrote into a file while it was being read. Larder itself never does.
 *
 * A file whose times are as they were is unchanged. But an append, a move and a chmod also change its times, and leave
 * the bytes of the read alone. Where one of those explains the new times, samples of the bytes are read again.
 */
export class ChangeDetector {
  readonly #version: OpenVersion;
  readonly #span: ByteSpan;
  readonly #samples: { readonly position: number; readonly bytes: Buffer }[] = [];
  readonly #startedAt = Date.now();
  #nextSampleAt = 0;

  constructor(version: OpenVersion, span: ByteSpan) {
    this.#version = version;
    this.#span = span;
  }

  /** For a read that may start late: the end of the span shows a rewrite that comes before the first block. */
  async sampleEnd(): Promise<void> {
    const position = this.#span.start + this.#span.length - SAMPLE_LENGTH;
    const bytes = Buffer.alloc(SAMPLE_LENGTH);
    await readFully(this.#version.fd, bytes, position);
    this.#samples.push({ position, bytes });
  }

  /** Takes each block as it is read. */
  sample(position: number, block: Uint8Array): void {
    if (position < this.#nextSampleAt) return;
    this.#nextSampleAt = position + this.#span.length / MOST_SAMPLES;
    this.#samples.push({ position, bytes: Buffer.from(block.subarray(0, SAMPLE_LENGTH)) });
  }

  /** Call it after the last block has been read, and before that block is handed on. */
  async check(): Promise<void> {
    const { fd, stats } = this.#version;
    const now = await fstat(fd);
    if (now.mtimeMs === stats.mtimeMs && now.ctimeMs === stats.ctimeMs && now.size === stats.size) return;
    if (!(await this.#mayBeHarmless(stats, now))) throw changedInPlace();
    for (const { position, bytes } of this.#samples) {
      if (!bytes.equals(await readFully(fd, Buffer.alloc(bytes.length), position))) throw changedInPlace();
    }
  }

  async #mayBeHarmless(before: Stats, now: Stats): Promise<boolean> {
    if (now.size !== before.size) return now.size > before.size;
    if ((await lstat(this.#version.file.absolute).catch(ignore))?.ino !== before.ino) return true;
    if (now.mtimeMs === before.mtimeMs)
      return (
        now.nlink !== before.nlink ||
        now.mode !== before.mode ||
        now.uid !== before.uid ||
        now.gid !== before.gid
      );
    // A move sets the time just after its rename, and the read may have begun between the two.
    return now.mtimeMs !== now.ctimeMs && this.#startedAt - before.ctimeMs < CLOCK_SLACK_MS;
  }
}
