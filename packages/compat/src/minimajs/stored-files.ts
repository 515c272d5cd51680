import type { FileStorage, StoredFile } from '@larder/file-storage';
import type { ListOptions } from './types.ts';

const CONCURRENCY = 16;

/** A listing has no types or metadata, so each file costs a `stat`. One that vanishes meanwhile is left out. */
export async function* storedFiles(
  storage: FileStorage,
  directory: string,
  { limit, recursive = true, ...rest }: ListOptions,
): AsyncGenerator<StoredFile, void> {
  // The path rules would turn an irregular key into that of another file.
  const listing = storage.list(directory, { ...rest, namesOnly: true });
  const files = (recursive ? listing.recursive() : listing).filter(
    ({ isFile, irregular }) => isFile && !irregular,
  );
  const batch: string[] = [];
  const describeBatch = async (): Promise<StoredFile[]> =>
    (await Promise.all(batch.splice(0).map((path) => storage.get(path, { signal: rest.signal })))).filter(
      (file) => file !== null,
    );

  for await (const { path } of limit === undefined ? files : files.take(limit)) {
    if (batch.push(path) === CONCURRENCY) yield* await describeBatch();
  }
  yield* await describeBatch();
}
