import { createHash } from 'node:crypto';
import { close, constants, open } from 'node:fs';
import { readlink, unlink } from 'node:fs/promises';
import { hostname } from 'node:os';
import { sep } from 'node:path';
import { promisify } from 'node:util';

/** The system calls that a `StagedFile` makes. The default is those of `node:fs`. */
export interface StagingCalls {
  open(path: string, flags: number, mode: number): Promise<number>;
  close(fd: number): Promise<void>;
  unlink(path: string): Promise<void>;
}

const NODE_CALLS: StagingCalls = {
  open: (path, flags, mode) => promisify(open)(path, flags, mode),
  close: (fd) => promisify(close)(fd),
  unlink: (path) => unlink(path),
};

/** Its groups are the machine and the id of the process that made the name. The second form names no maker. */
const TEMPORARY_NAME = /^\.larder-(?:fs-([\da-f]{8})-([1-9]\d*)-[\da-z]+|download-[\da-f-]{36})$/;
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

// Tells this thread from the other threads of its process, and from an earlier process with the same id.
const THREAD = Math.random().toString(36).slice(2);
const namesInUse = new Set<string>();
let count = 0;
let machine: Promise<string> | undefined;

/**
 * The first half of an atomic write to a disk: a hidden file that is filled beside its target, and then renamed onto it.
 * Its name says which process made it, so that a later write can remove what a killed process left.
 */
export class StagedFile {
  readonly path: string;
  readonly fd: number;
  readonly #name: string;
  readonly #calls: StagingCalls;
  #isOpen = true;

  private constructor(path: string, name: string, fd: number, calls: StagingCalls) {
    this.path = path;
    this.fd = fd;
    this.#name = name;
    this.#calls = calls;
  }

  /** Opens a new, empty file for reading and writing. End its life with `committed` or `discard`. */
  static async create(
    directory: string,
    mode: number,
    calls: StagingCalls = NODE_CALLS,
  ): Promise<StagedFile> {
    const name = await StagedFile.newName();
    const path = directory.endsWith(sep) ? directory + name : directory + sep + name;
    namesInUse.add(name);
    try {
      const fd = await calls.open(path, constants.O_CREAT | constants.O_EXCL | constants.O_RDWR, mode);
      return new StagedFile(path, name, fd, calls);
    } catch (error) {
      namesInUse.delete(name);
      throw error;
    }
  }

  /** A hidden name that is never used twice. */
  static async newName(): Promise<string> {
    count += 1;
    const unique = THREAD + count.toString(36);
    return `.larder-fs-${await machineId()}-${process.pid}-${unique}`;
  }

  /** For a task that makes its own system calls: lends it a new name, which counts as in use until it settles. */
  static async withName<T>(task: (name: string) => Promise<T>): Promise<T> {
    const name = await StagedFile.newName();
    namesInUse.add(name);
    try {
      return await task(name);
    } finally {
      namesInUse.delete(name);
    }
  }

  /** Whether a write of this thread is still using the name. */
  static isInUse(name: string): boolean {
    return namesInUse.has(name);
  }

  /** Whether the name is from `newName`, and its process has ended or has not changed it for a day. */
  static async isAbandoned(
    name: string,
    stat: () => Promise<{ readonly ctimeMs: number }>,
  ): Promise<boolean> {
    const [isTemporary, maker, pid] = TEMPORARY_NAME.exec(name) ?? [];
    if (!isTemporary || namesInUse.has(name)) return false;
    if (maker === (await machineId()) && hasEnded(Number(pid))) return true;
    return Date.now() - (await stat()).ctimeMs > ABANDONED_AFTER_MS;
  }

  /** Close the file before renaming it, because a network disk may report a failed write only now. */
  close(): Promise<void> {
    this.#isOpen = false;
    return this.#calls.close(this.fd);
  }

  /** Says that the file has been renamed onto its target. */
  committed(): void {
    namesInUse.delete(this.#name);
  }

  /** Closes the file and removes the hidden name. It never fails: what it leaves is swept up later. */
  async discard(): Promise<void> {
    if (this.#isOpen) await this.close().catch(() => undefined);
    await this.#calls.unlink(this.path).catch(() => undefined);
    namesInUse.delete(this.#name);
  }
}

/** Two processes get the same id only if each can see the other by its process id, which containers cannot. */
function machineId(): Promise<string> {
  machine ??= readlink('/proc/self/ns/pid')
    .catch(() => '')
    .then((namespace) => createHash('sha256').update(`${hostname()} ${namespace}`).digest('hex').slice(0, 8));
  return machine;
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 sends nothing: it asks whether the process exists.
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
