import type { FileStorage, StoredFile } from '@larder/file-storage';
import type { ListOptions } from './types.ts';

const CONCURRENCY = 16;

/** A listing has no types or metadata, so each file costs a `stat`. One that vanishes meanwhile is left out. */
export async function* storedFiles(
  storage: FileStorage,
  directory: string,
  { limit, ...rest }: ListOptions,
): AsyncGenerator<StoredFile, void> {
  // The path rules would turn an irregular key into that of another file.
  const files = storage
    .list(directory, { ...rest, namesOnly: true })
    .recursive()
    .filter(({ irregular }) => !irregular);
  const batch: string[] = [];
  const describeBatch = async (): Promise<StoredFile[]> =>
    (await Promise.all(batch.splice(0).map((path) => storage.get(path)))).filter((file) => file !== null);

  for await (const { path } of limit === undefined ? files : files.take(limit)) {
    if (batch.push(path) === CONCURRENCY) yield* await describeBatch();
  }
  yield* await describeBatch();
}
