import fs from 'node:fs';
import { joinPath } from '../paths/file-path.ts';
import { temporaryName } from '../paths/reserved-names.ts';
import type { Root } from '../paths/root.ts';
import { close, open, unlink } from '../system/calls.ts';
import { ignore } from '../system/failures.ts';

const { O_CREAT, O_EXCL, O_RDWR } = fs.constants;

/** A file under a hidden name, which gets its real one when it is whole. */
export class StagedFile {
  readonly path: string;
  readonly fd: number;
  #isOpen = true;

  private constructor(path: string, fd: number) {
    this.path = path;
    this.fd = fd;
  }

  static async create(root: Root, directory: string, mode: number): Promise<StagedFile> {
    const path = joinPath(directory, temporaryName(root.host));
    return new StagedFile(path, await open(path, O_CREAT | O_EXCL | O_RDWR, mode));
  }

  /** Comes before the commit, because a network disk may report a failed write only now. */
  close(): Promise<void> {
    this.#isOpen = false;
    return close(this.fd);
  }

  /** Removes the hidden name, if it is still there. */
  async discard(): Promise<void> {
    if (this.#isOpen) await this.close().catch(ignore);
    await unlink(this.path).catch(ignore);
  }
}
