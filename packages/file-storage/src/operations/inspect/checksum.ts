import { createHash, getHashes } from 'node:crypto';
import type { CallOptions } from '../../basics/call-options.ts';
import { UnableToGetChecksum } from '../../basics/errors/operation-errors.ts';
import { invalidArgument } from '../../basics/errors/refusals.ts';
import { CALL_RULES, oneOf, type Rules, TEXT } from '../../basics/option-rules.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope, ScopedKey } from '../../runtime/scope.ts';
import { withOpenFile } from '../read/open-file.ts';
import { statOrThrow } from './stat.ts';

export interface ChecksumOptions extends CallOptions {
  /**
   * Any hash of `node:crypto`. The default is `sha256`. With `etag`, the result is the file's etag, which costs no
   * read but differs from store to store.
   */
  readonly algo?: string;
  /** The default is `hex`. */
  readonly encoding?: 'hex' | 'base64' | 'base64url' | 'binary';
}

/** A file up to this size is read in one piece. */
const SMALL_FILE = 128 * 1024;

const RULES: Rules<ChecksumOptions> = {
  ...CALL_RULES,
  algo: TEXT,
  encoding: oneOf('hex', 'base64', 'base64url', 'binary'),
};
const CHECKSUM: Operation = { verb: 'get the checksum of', error: UnableToGetChecksum, rules: RULES };

export function checksum(scope: Scope, path: unknown, options: ChecksumOptions): Promise<string> {
  return perform(scope, CHECKSUM, path, options, async (call) => {
    const file = { scope, key: scope.fileKey(path) };
    const { algo = 'sha256', encoding } = options;
    if (algo.toLowerCase() !== 'etag')
      return (await digestOf(file, hashName(algo), call)).toString(encoding ?? 'hex');
    if (encoding !== undefined)
      throw invalidArgument('encoding', 'left out for an etag, which is text already', encoding);
    return (await statOrThrow(file, call)).etag;
  });
}

export async function digestOf({ scope, key }: ScopedKey, algo: string, call: ActiveCall): Promise<Buffer> {
  const stored = await scope.adapter.storedChecksum?.(key, algo, call);
  if (stored) return Buffer.from(stored);
  return withOpenFile({ scope, key }, { bufferUpTo: SMALL_FILE }, call, async (open) => {
    const hash = createHash(algo);
    for (let chunk = await open.next(); chunk; chunk = await open.next()) hash.update(chunk);
    return hash.digest();
  });
}

function hashName(algo: string): string {
  const name = algo.toLowerCase().replace(/^sha-/, 'sha');
  if (getHashes().includes(name)) return name;
  throw invalidArgument('algo', '"etag", or a hash that node:crypto has, such as "sha256" or "md5"', algo);
}
