import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import type { StorageErrorCode, WriteOptions } from '@larder/file-storage';
import type { ModelFile } from './model.ts';
import { anyPath, failsWith, likelyPath, type Operation, PREFIXES, type World } from './world.ts';

type Attributes = Partial<Omit<ModelFile, 'bytes'>>;

interface Condition {
  readonly options: Pick<WriteOptions, 'ifMatch' | 'ifNotExists'>;
  readonly failure?: StorageErrorCode;
}

const SIZES = [0, 1, 17, 1000, 65_536, 150_000];

function someAttributes({ storage: { capabilities }, random }: World): Attributes {
  const sometimes = (isSupported: boolean): boolean => random.oneIn(3) && isSupported;
  return {
    ...(sometimes(capabilities.attributes) && { metadata: { userId: `Straße ${random.below(100)}` } }),
    ...(sometimes(capabilities.attributes) && { cacheControl: `max-age=${random.below(100)}` }),
    ...(sometimes(capabilities.visibility === 'per-file') && {
      visibility: random.pick(['public', 'private']),
    }),
  };
}

async function someCondition({ storage, model, random }: World, path: string): Promise<Condition> {
  const exists = model.files.has(path);
  const { writeIfMatch, writeIfNotExists } = storage.capabilities;
  const kind = random.below(8);
  if (kind === 0 && writeIfNotExists) {
    return { options: { ifNotExists: true }, failure: exists ? 'already-exists' : undefined };
  }
  if (kind === 1 && writeIfMatch) return { options: { ifMatch: '12345' }, failure: 'precondition-failed' };
  if (kind === 2 && writeIfMatch && exists)
    return { options: { ifMatch: (await storage.statFile(path)).etag } };
  return { options: {} };
}

export const write: Operation = async (world) => {
  const { storage, model, random } = world;
  const path = random.oneIn(3) ? likelyPath(world) : anyPath(world);
  const bytes = random.bytes(random.pick(SIZES));
  const cut = random.below(bytes.length + 1);
  const isStream = random.oneIn(2);
  const attributes = { mimeType: random.pick(['text/plain', 'application/json']), ...someAttributes(world) };
  const { options, failure } = await someCondition(world, path);

  world.log('write', path, `${bytes.length} bytes${isStream ? ', streamed' : ''}`, {
    ...attributes,
    ...options,
  });
  const contents = isStream ? Readable.from([bytes.subarray(0, cut), bytes.subarray(cut)]) : bytes;
  const call = storage.write(path, contents, { ...attributes, ...options });
  if (failure) return failsWith(call, failure);
  assert.equal((await call).size, bytes.length);
  model.put(path, { bytes, metadata: {}, cacheControl: undefined, visibility: 'private', ...attributes });
};

export const writeFromFailingSource: Operation = async (world) => {
  if (!world.storage.capabilities.atomicWrites) return;
  const path = likelyPath(world);
  const cause = new Error('The source broke.');
  async function* source(): AsyncGenerator<Uint8Array> {
    yield world.random.bytes(world.random.pick(SIZES));
    throw cause;
  }
  world.log('write', path, 'a failing source');
  await assert.rejects(world.storage.write(path, source()), { cause });
};

export function transfer(method: 'copyFile' | 'moveFile', withConditions: boolean): Operation {
  return async (world) => {
    const { storage, model, random } = world;
    const from = likelyPath(world);
    const to = random.oneIn(3) ? likelyPath(world) : anyPath(world);
    const source = model.files.get(from);
    const changes = someAttributes(world);
    const mayFail = withConditions && source && from !== to;
    const { options, failure }: Condition = mayFail ? await someCondition(world, to) : { options: {} };

    world.log(method, from, to, { ...changes, ...options });
    const call = storage[method](from, to, { ...changes, ...options });
    if (!source) return failsWith(call, 'not-found');
    if (failure) return failsWith(call, failure);
    await call;
    if (method === 'moveFile') model.files.delete(from);
    model.put(to, { ...source, ...changes });
  };
}

export const deleteFiles: Operation = async (world) => {
  const paths = world.random.oneIn(3)
    ? [likelyPath(world), anyPath(world), likelyPath(world)]
    : [likelyPath(world)];
  world.log('deleteFiles', paths);
  await world.storage.deleteFiles(paths);
  for (const path of paths) world.model.files.delete(path);
};

export const changeVisibility: Operation = async (world) => {
  if (world.storage.capabilities.visibility !== 'per-file') return;
  const path = likelyPath(world);
  const visibility = world.random.pick(['public', 'private'] as const);
  const file = world.model.files.get(path);
  world.log('changeVisibility', path, visibility);
  const call = world.storage.changeVisibility(path, visibility);
  if (!file) return failsWith(call, 'not-found');
  await call;
  world.model.put(path, { ...file, visibility });
};

export function changeDirectory(method: 'createDirectory' | 'deleteDirectory'): Operation {
  return async ({ storage, model, random, log }) => {
    const prefix = random.pick(PREFIXES);
    log(method, prefix);
    await storage[method](prefix);
    model[method](prefix);
  };
}

export function transferDirectory(method: 'copyDirectory' | 'moveDirectory'): Operation {
  return async ({ storage, model, random, log }) => {
    const [from, to] = [random.pick(PREFIXES), random.pick(PREFIXES)];
    if (from === to || !model.hasDirectory(from)) return;
    log(method, from, to);
    const call = storage[method](from, to);
    if (from.startsWith(to) || to.startsWith(from)) return failsWith(call, 'invalid-argument');

    const { copied } = await call;
    const keys = model.list(from, true);
    assert.equal(copied, keys.filter((key) => model.files.has(key)).length);
    for (const key of keys) {
      const file = model.files.get(key);
      const target = to + key.slice(from.length);
      if (file) model.put(target, file);
      else if (model.list(key, false).length === 0) model.createDirectory(target);
    }
    if (!model.hasDirectory(to)) model.createDirectory(to);
    if (method === 'moveDirectory') model.deleteDirectory(from);
  };
}
