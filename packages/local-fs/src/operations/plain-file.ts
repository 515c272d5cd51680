// Most files are plain: regular, and without a sidecar. One list of system calls inspects or reads such a file.
import type { Call, FileRecord } from '@larder/file-storage/adapter';
import { lockOf } from '../commits/lock.ts';
import type { FilePath } from '../paths/file-path.ts';
import type { Root } from '../paths/root.ts';
import { toFileRecord } from '../sidecars/entries.ts';
import { hasNoSidecar } from '../sidecars/load.ts';
import { IS_FILE, isFile, MISSING, SMALL_FILE, type Step } from '../system/call-list.ts';
import { READ_FLAGS } from '../system/descriptors.ts';
import { type Attempt, runAt } from './run-at.ts';

const IS_SMALL: Step = ['isBetween', 'size', 0, SMALL_FILE];

/** With no record, the file needs a closer look. */
export interface PlainFile {
  readonly file: FilePath;
  readonly record: FileRecord | undefined;
  readonly bytes: Uint8Array | undefined;
}

/** Gives nothing if the file is missing, and no replacement of it is under way. */
export async function statPlainFile(root: Root, path: string, call: Call): Promise<PlainFile | undefined> {
  const attempt = await runAt(root, path, call, statSteps);
  const { steps, done, first, latest } = attempt;
  const isMissing = done === steps.length && first?.mode === MISSING && latest?.mode === MISSING;
  return isMissing ? undefined : toPlainFile(root, path, attempt);
}

export async function readPlainFile(root: Root, path: string, call: Call): Promise<PlainFile> {
  return toPlainFile(root, path, await runAt(root, path, call, readSteps));
}

/** The look at the lock and the second one at the file are what `lookAgain` does for a file that seems to be missing. */
function statSteps(file: FilePath): Step[] {
  return [['lstat', file.absolute], hasNoSidecar(file), ['isAbsent', lockOf(file)], ['lstat', file.absolute]];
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
    isFile(first) &&
    first.ino === latest?.ino &&
    first.size === latest.size &&
    first.mtimeMs === latest.mtimeMs &&
    first.ctimeMs === latest.ctimeMs;
  const record = isPlain ? toFileRecord(root, path, first, undefined) : undefined;
  return { file, record, bytes };
}
