import { StorageError, type StoragePlugin } from '@larder/file-storage';
import {
  type Body,
  type Call,
  mustBe,
  type Rules,
  resolveRange,
  type StorageAdapter,
} from '@larder/file-storage/adapter';
import { holdBackLast } from '../bodies/hold-back.ts';
import { combine, noDirectWrites } from '../layers/adapter-changes.ts';
import { layer, requireMetadata } from '../layers/layer.ts';
import { checkPlugin } from '../layers/settings.ts';
import { MarkedWriter } from '../storing/marked-writer.ts';
import { closingOnError, type DecodedRead } from '../storing/stored-reads.ts';
import { StoredRecords } from '../storing/stored-records.ts';
import { ALGORITHMS, type ChecksumAlgorithm, Digest, LONGEST_MARK, MARK_KEY } from './digests.ts';

export interface ChecksumPluginOptions {
  /** For new files: a read uses whichever its file was written with. The default is `sha256`. */
  readonly algorithm?: ChecksumAlgorithm;
  /** Refuses to read a file that has no checksum, and prepares no uploads. By default such a file is read unchecked. */
  readonly required?: boolean;
}

const RULES: Rules<ChecksumPluginOptions> = { algorithm: mustBe.oneOf(...ALGORITHMS), required: mustBe.flag };
const RESTORE = 'Restore it from a backup.';

/** Stores a digest with each file, and fails a read of the whole file with `integrity` if the bytes do not match it. */
export function checksum(options: ChecksumPluginOptions = {}): StoragePlugin {
  checkPlugin('checksum', options, RULES);
  const { algorithm = 'sha256', required = false } = options;
  return layer('checksum', (inner) => {
    requireMetadata('checksum', inner);
    const records = new StoredRecords(inner, MARK_KEY, { outlivesChanges: true });
    const writer = new MarkedWriter(inner, records);
    return combine(records.transfers(), required ? noDirectWrites('checksum({ required: true })') : {}, {
      capabilities: { limits: { maxMetadataSize: records.metadataLimitWith(LONGEST_MARK) } },

      async write(path, request, call) {
        // A copy from a storage without this plugin brings its source's digest, which the bytes must match.
        const { [MARK_KEY]: brought, ...metadata } = request.attributes.metadata;
        if (request.checkOtherPath) records.refuseReservedKey(request);
        const digest = brought === undefined ? new Digest(algorithm) : Digest.forMark(brought);
        const mark = (): string => {
          if (brought === undefined) return digest.toMark();
          digest.verify(brought, RESTORE);
          return brought;
        };
        let { body } = request;
        if (ArrayBuffer.isView(body)) await digest.add(body, call);
        else body = digest.watch(body, call);
        const attributes = { ...request.attributes, metadata };
        return records.toVisible(await writer.write(path, { ...request, attributes, body }, mark, call));
      },

      async read(path, request, call) {
        return closingOnError(await inner.read(path, request, call), async ({ file, body, close }) => {
          const mark = records.markOf(file);
          if (mark === undefined && required) throw noChecksum();
          const isWhole = resolveRange(request.range, file.size).length === file.size;
          const checked =
            mark !== undefined && isWhole
              ? await verified(body, mark, adviceFor(inner, request), call)
              : body;
          return { file: records.toVisible(file), body: checked, close };
        });
      },

      async stat(path, call) {
        const stored = await inner.stat(path, call);
        return stored && records.toVisible(stored);
      },
    });
  });
}

async function verified(body: Body, mark: string, advice: string, call: Call): Promise<Body> {
  const digest = Digest.forMark(mark);
  if (ArrayBuffer.isView(body)) {
    await digest.add(body, call);
    digest.verify(mark, advice);
    return body;
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield* digest.watch(body, call);
    digest.verify(mark, advice);
  }
  return holdBackLast(chunks());
}

/** A digest is of the bytes at the plugin's place in the array, so another place makes a sound file look damaged. */
function adviceFor(inner: StorageAdapter, { decodedBy }: DecodedRead): string {
  const beneath = inner.capabilities.layers.filter((name) => name === 'compression' || name === 'encryption');
  const places = [
    ...(decodedBy ? [`after ${decodedBy}()`] : []),
    ...beneath.map((name) => `before ${name}()`),
  ];
  if (places.length === 0) return RESTORE;
  return `Check the order of plugins: checksum() is ${places.join(' and ')}, and must be where it was when the file was written. If it is, the file is damaged.`;
}

function noChecksum(): StorageError {
  return new StorageError(
    'integrity',
    'It has no checksum, so another program wrote or changed it. Read it without required: true if you trust it.',
  );
}
