import { createHash } from 'node:crypto';
import type { Metadata, StoragePlugin } from '@larder/file-storage';
import { mustBe, quote, type Rules } from '@larder/file-storage/adapter';
import { noDirectWrites } from '../layers/adapter-changes.ts';
import { layer } from '../layers/layer.ts';
import { badSetting, checkPlugin, wholeNumber } from '../layers/settings.ts';
import { directoryOf, nameOf, relativePath } from './names.ts';

/** The file that a write is about to store. */
export interface PartitionedFile {
  /** The last segment of its path. */
  readonly name: string;
  readonly mimeType: string;
  /** Absent for a stream of unknown length. */
  readonly size?: number;
  readonly metadata: Metadata;
}

export interface PartitionOptions {
  /** `date` is the day of the write in UTC, and `hash` the SHA-256 of the name. A function returns the directories. */
  readonly by: 'date' | 'hash' | ((file: PartitionedFile) => string | Promise<string>);
  /** For `date`: the innermost directory. The default is `day`, as in `2031/04/09`. */
  readonly precision?: 'year' | 'month' | 'day' | 'hour';
  /** For `hash`: how many directories. The default is 2, as in `9f/86`. */
  readonly levels?: number;
  /** For `hash`: how many hex digits name each directory. The default is 2. */
  readonly charsPerLevel?: number;
  /** For `hash`: `path` hashes the whole path from the adapter's root, as minimajs does. The default is `name`. */
  readonly hashOf?: 'name' | 'path';
}

const PRECISIONS = ['year', 'month', 'day', 'hour'];
const HASH_OPTIONS = ['levels', 'charsPerLevel', 'hashOf'] as const;
const RULES: Rules<PartitionOptions> = {
  by: {
    expected: '"date", "hash" or a function',
    accepts: (by) => by === 'date' || by === 'hash' || typeof by === 'function',
  },
  precision: mustBe.oneOf(...PRECISIONS),
  levels: wholeNumber(1, 8),
  charsPerLevel: wholeNumber(1, 8),
  hashOf: mustBe.oneOf('name', 'path'),
};

/**
 * Puts directories between a written file's directory and its name. The result of the write has the final path.
 * Copies, moves and syncs keep the path that they are given, as does a write with `ifMatch`, which names a stored file.
 */
export function partition(options: PartitionOptions): StoragePlugin {
  const directoriesFor = partitioner(options);
  return layer('partition', (inner) => ({
    // A prepared upload could not tell its final path.
    ...noDirectWrites('partition()'),
    async write(path, request, call) {
      const { checkOtherPath, attributes, size } = request;
      if (!checkOtherPath || request.ifMatch !== undefined) return inner.write(path, request, call);
      const name = nameOf(path);
      const file = { name, size, mimeType: attributes.mimeType, metadata: { ...attributes.metadata } };
      const between = relativePath('partition', await directoriesFor(file, path));
      const partitioned = between === '' ? path : checkOtherPath(`${directoryOf(path)}${between}/${name}`);
      return inner.write(partitioned, request, call);
    },
  }));
}

function partitioner(
  options: PartitionOptions,
): (file: PartitionedFile, path: string) => string | Promise<string> {
  checkPlugin('partition', options, RULES);
  const { by, precision, levels = 2, charsPerLevel = 2, hashOf } = options;
  if (by === undefined) throw badSetting('partition', `by must be ${RULES.by.expected}`);
  if (precision !== undefined && by !== 'date')
    throw badSetting('partition', `precision needs by: "date", not ${quote(by)}`);
  const forHash = HASH_OPTIONS.find((name) => options[name] !== undefined);
  if (forHash && by !== 'hash')
    throw badSetting('partition', `${forHash} needs by: "hash", not ${quote(by)}`);
  if (by === 'date') {
    const depth = PRECISIONS.indexOf(precision ?? 'day') + 1;
    return () => new Date().toISOString().split(/[-T:]/, depth).join('/');
  }
  if (by === 'hash') {
    return ({ name }, path) => {
      const digits = createHash('sha256')
        .update(hashOf === 'path' ? path : name)
        .digest('hex');
      return Array.from({ length: levels }, (_, level) =>
        digits.slice(level * charsPerLevel, (level + 1) * charsPerLevel),
      ).join('/');
    };
  }
  return (file) => by(file);
}
