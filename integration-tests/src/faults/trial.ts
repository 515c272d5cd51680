import { randomUUID } from 'node:crypto';
import type {
  CallOptions,
  FileInfo,
  FileStorage,
  StorageError,
  StorageErrorCode,
} from '@larder/file-storage';
import { expect } from 'vitest';
import type { Fault, RelayedRequest } from '../network/index.ts';
import { fingerprint } from './contents.ts';
import type { Files, Operation } from './operations.ts';
import { outcomeOf } from './outcome.ts';
import type { Rig } from './rig.ts';

/** What goes wrong during an operation, and how the operation may end. */
export interface Trouble {
  /** `place` is the operation's directory, reached directly. */
  rule(request: RelayedRequest, place: FileStorage): Fault | undefined | Promise<Fault | undefined>;
  readonly options?: CallOptions;
  readonly endings: readonly (StorageErrorCode | 'success')[];
}

/** Runs an operation in a directory of its own, and checks its result, the store, and that nothing is left open. */
export async function trial(
  rig: Rig,
  operation: Operation,
  trouble: Trouble,
): Promise<StorageError | undefined> {
  const directory = randomUUID();
  const place = rig.direct.scope(directory);
  const before = await arrange(place, operation.before);
  const uploadsBefore = await rig.countOpenUploads();

  rig.relay.intercept((request) => trouble.rule(request, place));
  const { value, error } = await outcomeOf(
    operation.run(rig.storage.scope(directory), trouble.options ?? {}, before),
  );
  const context = `${error?.message ?? 'The call succeeded.'}\n${rig.transcript()}`;
  expect(trouble.endings, context).toContain(error?.code ?? 'success');
  await rig.expectQuiet(context);

  expect(allowedStates(rig, operation, error).map(fingerprints), context).toContainEqual(
    await stateOf(place),
  );
  if (!error) await expectResult(place, operation, value, context);
  const unnamed = rig.relay.requests.filter(beginsUploadUnheard).length;
  expect(
    (await rig.countOpenUploads()) - uploadsBefore,
    `Uploads were left open. ${context}`,
  ).toBeLessThanOrEqual(unnamed);
  return error;
}

/** Puts the trouble on the operation's first request, then on its second, and so on to its last. */
export async function trialEachRequest(
  rig: Rig,
  operation: Operation,
  troubleAt: (nth: number) => Trouble,
): Promise<void> {
  for (let nth = 0; ; nth++) {
    const { rule, options, endings } = troubleAt(nth);
    const struck = (): boolean => rig.relay.requests.some(({ fault }) => fault);
    await trial(rig, operation, {
      rule,
      options,
      get endings() {
        return struck() ? endings : (['success'] as const);
      },
    });
    if (!struck()) return expect(nth, 'No request passed the relay.').toBeGreaterThan(0);
  }
}

export async function arrange(place: FileStorage, files: Files): Promise<Record<string, FileInfo>> {
  const written = await Promise.all(
    Object.entries(files).map(([path, contents]) => place.write(path, contents)),
  );
  return Object.fromEntries(written.map((file) => [file.path, file]));
}

function allowedStates(rig: Rig, operation: Operation, error: StorageError | undefined): Files[] {
  const { before, between = [], after = before } = operation;
  if (!error) return [after];
  // A failure can follow the commit only if its reply went astray, or the adapter had to ask how it went.
  const mayHaveCommitted = rig.relay.requests.some(
    ({ fault, status, method }) => fault && (status !== undefined || method === 'GET' || method === 'HEAD'),
  );
  return [before, ...between, ...(mayHaveCommitted ? [after] : [])];
}

/** The client never learnt the name of such an upload, so it cannot abort it. It holds no part. */
function beginsUploadUnheard({ fault, status, query }: RelayedRequest): boolean {
  const begins = query.has('uploads') || (query.get('uploadType') === 'resumable' && !query.has('upload_id'));
  return begins && fault !== undefined && status !== undefined;
}

async function expectResult(
  place: FileStorage,
  { gives }: Operation,
  value: unknown,
  context: string,
): Promise<void> {
  if (gives !== undefined || value === undefined) return expect(value, context).toEqual(gives);
  const { path, size, etag } = await place.statFile('file');
  expect(value, context).toMatchObject({ path, size, etag });
}

async function stateOf(place: FileStorage): Promise<Record<string, string>> {
  const files: Record<string, Uint8Array> = {};
  for await (const { path } of place.list().recursive()) files[path] = await place.readToBuffer(path);
  return fingerprints(files);
}

function fingerprints(files: Files): Record<string, string> {
  return Object.fromEntries(Object.entries(files).map(([path, contents]) => [path, fingerprint(contents)]));
}
