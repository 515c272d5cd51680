// Most files are plain: regular, and without a sidecar. One list of system calls inspects or reads such a file.
import type { Call, FileRecord } from '@larder/file-storage/adapter';
import type { FilePath } from '../paths/file-path.ts';
import type { Root } from '../paths/root.ts';
import { toFileRecord } from '../sidecars/entries.ts';
import { hasNoSidecar } from '../sidecars/load.ts';
import { IS_FILE, MISSING, SMALL_FILE, type Step } from '../system/call-list.ts';
import { READ_FLAGS } from '../system/descriptors.ts';
import { type Attempt, runAt } from './run-at.ts';

const IS_SMALL: Step = ['isBetween', 'size', 0, SMALL_FILE];

/** With no record, and unless it is missing, the file needs a closer look. */
export interface PlainFile {
  readonly file: FilePath;
  readonly isMissing: boolean;
  readonly record: FileRecord | undefined;
  readonly bytes: Uint8Array | undefined;
}

export async function statPlainFile(root: Root, path: string, call: Call): Promise<PlainFile> {
  return toPlainFile(root, path, await runAt(root, path, call, statSteps));
}

export async function readPlainFile(root: Root, path: string, call: Call): Promise<PlainFile> {
  return toPlainFile(root, path, await runAt(root, path, call, readSteps));
}

function statSteps(file: FilePath): Step[] {
  return [['lstat', file.absolute], IS_FILE, hasNoSidecar(file), ['lstat', file.absolute]];
}

function readSteps(file: FilePath): Step[] {
  return [
    ['lstat', file.absolute],
    IS_FILE,
    IS_SMALL,
    hasNoSidecar(file),
    ['open', file.absolute, READ_FLAGS],
    ['fstat'],
    IS_SMALL,
    ['read'],
    ['close'],
  ];
}

function toPlainFile(root: Root, path: string, attempt: Attempt): PlainFile {
  const { file, first, latest, bytes } = attempt;
  // A missing sidecar speaks for a version only if that version had the name both before and after the look.
  const isPlain =
    attempt.done === attempt.steps.length &&
    first !== undefined &&
    first.ino === latest?.ino &&
    first.size === latest.size &&
    first.mtimeMs === latest.mtimeMs &&
    first.ctimeMs === latest.ctimeMs;
  const record = isPlain ? toFileRecord(root, path, first, undefined) : undefined;
  return { file, isMissing: first?.mode === MISSING, record, bytes };
}
