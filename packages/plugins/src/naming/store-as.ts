import { randomUUID } from 'node:crypto';
import { StorageError, type StoragePlugin } from '@larder/file-storage';
import { type FileAttributes, metadataSize, quote } from '@larder/file-storage/adapter';
import { layer, requireMetadata } from '../layers/layer.ts';
import { badSetting } from '../layers/settings.ts';
import { directoryOf, nameOf, relativePath } from './names.ts';

/** A function may return a name with directories in it. */
export type NameStrategy = 'uuid' | 'uuid-original' | ((file: File) => string | Promise<string>);

const EXTENSION = /(?<=.)\.[\p{L}\p{N}]{1,16}$/u;

/** Renames what `write(file)` stores, and keeps the old name as `metadata.originalName`. A write to a path is left alone. */
export function storeAs(strategy: NameStrategy = 'uuid'): StoragePlugin {
  if (typeof strategy !== 'function' && strategy !== 'uuid' && strategy !== 'uuid-original') {
    throw badSetting(
      'storeAs',
      `the strategy must be "uuid", "uuid-original" or a function, not ${quote(strategy)}`,
    );
  }
  return layer('storeAs', (inner) => {
    requireMetadata('storeAs', inner);
    return {
      async write(path, request, call) {
        const { namedBy, checkOtherPath } = request;
        if (!namedBy || !checkOtherPath) return inner.write(path, request, call);
        const renamed = checkOtherPath(directoryOf(path) + (await newName(strategy, namedBy, nameOf(path))));
        if (renamed === path) return inner.write(path, request, call);
        const room = inner.capabilities.limits.maxMetadataSize;
        const attributes = withOriginalName(request.attributes, namedBy.name, room);
        return inner.write(renamed, { ...request, attributes }, call);
      },
    };
  });
}

async function newName(strategy: NameStrategy, file: File, name: string): Promise<string> {
  if (strategy === 'uuid') return randomUUID() + (EXTENSION.exec(name)?.[0] ?? '');
  if (strategy === 'uuid-original') return `${randomUUID()}-${name}`;
  const generated = relativePath('storeAs', await strategy(file));
  if (generated !== '') return generated;
  throw new StorageError(
    'invalid-path',
    'The function given to storeAs() returned an empty name. Return one such as "a.png".',
  );
}

function withOriginalName(attributes: FileAttributes, originalName: string, room: number): FileAttributes {
  const metadata = { originalName, ...attributes.metadata };
  const size = metadataSize(metadata);
  if (size <= room) return { ...attributes, metadata };
  throw new StorageError(
    'too-large',
    `With originalName, the metadata takes ${size} bytes once encoded, and the limit is ${room}.`,
  );
}
