import { bareEtag, ETAG } from '../../basics/attributes/etags.ts';
import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import {
  CALL_RULES,
  FUNCTION,
  isCount,
  isObject,
  POSITIVE_COUNT,
  type Rules,
  rule,
} from '../../basics/option-rules.ts';
import type { ByteRange } from '../../contract/byte-range.ts';
import type { ReadRequest } from '../../contract/requests.ts';
import { notify } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { unsupported } from '../../runtime/unsupported.ts';
import type { ReadOptions, ReadProgress } from './read-options.ts';

export const READ_RULES: Rules<ReadOptions> = {
  ...CALL_RULES,
  range: rule('{ start, end } or { suffix }', isObject),
  ifMatch: ETAG,
  ifNoneMatch: ETAG,
  concurrency: POSITIVE_COUNT,
  onProgress: FUNCTION,
};

/** The options as an adapter takes them. Those that the store cannot honour are refused. */
export function toReadRequest(
  { capabilities }: Scope,
  options: ReadOptions,
  bufferUpTo?: number,
): ReadRequest {
  const range = options.range && checkRange(options.range);
  if (range && !capabilities.ranges) throw unsupported(capabilities, 'ranges', 'ranges');
  if ((options.ifMatch ?? options.ifNoneMatch) !== undefined && !capabilities.conditionalReads) {
    throw unsupported(capabilities, 'conditionalReads', 'conditions on a read');
  }
  return {
    range,
    ifMatch: bareEtag(options.ifMatch),
    ifNoneMatch: bareEtag(options.ifNoneMatch),
    bufferUpTo,
    concurrency: options.concurrency,
    onProgress: options.onProgress && risingTotals(options.onProgress),
  };
}

function checkRange(range: ByteRange): ByteRange {
  const { start, end, suffix, ...others } = range as Record<string, unknown>;
  if (Object.keys(others).length === 0) {
    if (isCount(suffix, 1) && start === undefined && end === undefined) return { suffix };
    if (isCount(start) && suffix === undefined && (end === undefined || isCount(end, start)))
      return { start, end };
  }
  const given = Object.entries(range).map(([name, value]) => `${quote(name)}: ${quote(value)}`);
  throw new StorageError(
    'invalid-range',
    `The range must be whole numbers, with 0 ≤ start ≤ end or a suffix above 0, not { ${given.join(', ')} }.`,
  );
}

function risingTotals(onProgress: (progress: ReadProgress) => void): ReadRequest['onProgress'] {
  let reported = -1;
  return (bytesRead, totalBytes) => {
    if (bytesRead <= reported) return;
    reported = bytesRead;
    notify(onProgress, { bytesRead, totalBytes, fraction: totalBytes === 0 ? 1 : bytesRead / totalBytes });
  };
}
