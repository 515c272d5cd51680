import assert from 'node:assert/strict';
import { buffer } from 'node:stream/consumers';
import type { ListEntry } from '@larder/file-storage';
import { anyPrefix, failsWith, likelyPath, type Operation, type World } from './world.ts';

async function compareFile({ storage, model, random, log }: World, path: string): Promise<void> {
  const file = model.files.get(path);
  log('read and stat', path);
  const read = random.oneIn(2) ? storage.readToBuffer(path) : storage.read(path).then(buffer);
  if (!file) {
    await failsWith(read, 'not-found');
    return assert.equal(await storage.fileExists(path), false);
  }
  assert.ok((await read).equals(file.bytes), 'The contents differ.');

  const { size, mimeType, metadata, cacheControl } = await storage.statFile(path);
  const visibility =
    storage.capabilities.visibility === 'per-file' ? await storage.visibility(path) : 'private';
  const { bytes, ...attributes } = file;
  assert.deepEqual(
    { size, mimeType, metadata: { ...metadata }, cacheControl, visibility },
    { size: bytes.length, ...attributes },
  );
}

function compareEntries(
  { model }: World,
  entries: readonly ListEntry[],
  prefix: string,
  deep: boolean,
): void {
  assert.deepEqual(
    entries.map((entry) => (entry.isFile ? entry.path : `${entry.path}/`)),
    model.list(prefix, deep),
  );
}

export const readFile: Operation = (world) => compareFile(world, likelyPath(world));

export const readRange: Operation = async (world) => {
  const { storage, model, random } = world;
  const path = likelyPath(world);
  const bytes = model.files.get(path)?.bytes;
  if (!bytes || !storage.capabilities.ranges) return;
  const start = random.below(bytes.length + 2);
  const end = start + random.below(bytes.length + 2);
  const [range, expected] = random.pick([
    [{ start, end }, bytes.subarray(start, end + 1)],
    [{ start }, bytes.subarray(start)],
    [{ suffix: start + 1 }, bytes.subarray(-start - 1)],
  ] as const);

  world.log('read', path, range);
  const read = storage.readToBuffer(path, { range });
  if (expected.length === 0) return failsWith(read, 'invalid-range');
  assert.ok((await read).equals(expected), 'The range differs.');
};

export const list: Operation = async (world) => {
  const [prefix, deep] = [anyPrefix(world), world.random.oneIn(2)];
  world.log('list', prefix, { deep });
  compareEntries(world, await world.storage.list(prefix, { deep }).toArray(), prefix, deep);
  assert.equal(await world.storage.directoryExists(prefix), world.model.hasDirectory(prefix));
};

export const listPages: Operation = async (world) => {
  const [prefix, deep, limit] = [anyPrefix(world), world.random.oneIn(2), 1 + world.random.below(7)];
  world.log('listPage', prefix, { deep, limit });
  const entries: ListEntry[] = [];
  const most = world.model.list(prefix, deep).length;
  let cursor: string | undefined;
  do {
    const page = await world.storage.listPage(prefix, { deep, limit, cursor });
    entries.push(...page.entries);
    cursor = page.cursor;
  } while (cursor !== undefined && entries.length <= most);
  compareEntries(world, entries, prefix, deep);
};

export const compareEverything: Operation = async (world) => {
  world.log('list', '', { deep: true });
  compareEntries(world, await world.storage.list('', { deep: true }).toArray(), '', true);
  for (const path of world.model.files.keys()) await compareFile(world, path);
};
