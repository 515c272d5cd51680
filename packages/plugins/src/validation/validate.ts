import type { StoragePlugin } from '@larder/file-storage';
import {
  type AdapterChanges,
  type Call,
  type FileRecord,
  mimeTypeOfPath,
  type Rules,
  SNIFF_LENGTH,
  type StorageAdapter,
  versionMismatch,
} from '@larder/file-storage/adapter';
import { peek } from '../bodies/peek.ts';
import { combine, noDirectWrites } from '../layers/adapter-changes.ts';
import { layer } from '../layers/layer.ts';
import { BYTE_COUNT, badSetting, checkPlugin } from '../layers/settings.ts';
import { destinationOf } from '../storing/staging.ts';
import { readHead } from '../storing/stored-reads.ts';
import { TYPE_PATTERN, TypeRules } from './type-rules.ts';

export interface ValidateOptions {
  /** The largest file, in bytes. A larger one is `too-large`, as soon as it passes the limit. */
  readonly maxSize?: number;
  /** The types to take, such as `application/pdf` or `image/*`. Any other is `invalid-argument`. */
  readonly mimeTypes?: readonly string[];
}

const RULES: Rules<ValidateOptions> = {
  maxSize: BYTE_COUNT,
  mimeTypes: {
    expected: 'an array of one or more types, such as "application/pdf" or "image/*"',
    accepts: (types) =>
      Array.isArray(types) &&
      types.length > 0 &&
      types.every((type) => typeof type === 'string' && TYPE_PATTERN.test(type)),
  },
};

/** Refuses files that are too large or of the wrong type, by their declared type, extension and first bytes. Nothing is stored. */
export function validate(options: ValidateOptions): StoragePlugin {
  checkPlugin('validate', options, RULES);
  const { maxSize, mimeTypes } = options;
  if (maxSize === undefined && !mimeTypes) throw badSetting('validate', 'give maxSize, mimeTypes or both');
  const rules = mimeTypes && new TypeRules(mimeTypes);
  return layer('validate', (inner) =>
    combine(maxSize === undefined ? {} : limitSize(inner, maxSize), rules ? limitTypes(inner, rules) : {}),
  );
}

/** The core holds every write and copy to `maxFileSize`, and counts the bytes of a stream as they pass. */
function limitSize(inner: StorageAdapter, maxSize: number): AdapterChanges {
  const { limits, enforcesUploadSize } = inner.capabilities;
  const capabilities = { limits: { maxFileSize: Math.min(limits.maxFileSize, maxSize) } };
  const prepare = inner.prepareUpload?.bind(inner);
  if (!prepare || !enforcesUploadSize)
    return combine(
      { capabilities },
      noDirectWrites('the maxSize of validate(), which this store cannot enforce'),
    );
  return {
    capabilities,
    prepareUpload: (path, request, call) =>
      prepare(path, { ...request, maxSize: Math.min(request.maxSize ?? maxSize, maxSize) }, call),
  };
}

function limitTypes(inner: StorageAdapter, rules: TypeRules): AdapterChanges {
  /** A copy can give stored bytes another type or another extension. */
  const checked =
    (operation: StorageAdapter['copy']): StorageAdapter['copy'] =>
    async (from, to, request, call) => {
      const { mimeType } = request.attributes;
      if (mimeType !== request.source.mimeType) {
        const type = rules.checkType(to, mimeType);
        await rules.checkBytes(type, await headOf(inner, from, request.source, call));
      } else if (mimeTypeOfPath(to) !== mimeTypeOfPath(from)) {
        rules.checkExtension(to, mimeType);
      }
      return operation.call(inner, from, to, request, call);
    };

  return combine(noDirectWrites('the mimeTypes of validate()'), {
    async write(path, request, call) {
      if (request.pieceOf) {
        // The bytes of a resumable upload are checked when its parts are joined.
        rules.checkType(request.pieceOf.path, request.pieceOf.mimeType);
        return inner.write(path, request, call);
      }
      const type = rules.checkType(destinationOf(path, request), request.attributes.mimeType);
      const { head, body } = await peek(request.body, SNIFF_LENGTH);
      await rules.checkBytes(type, head);
      return inner.write(
        path,
        { ...request, body, size: ArrayBuffer.isView(body) ? body.length : request.size },
        call,
      );
    },
    copy: checked(inner.copy),
    move: inner.move && checked(inner.move),
  });
}

async function headOf(
  inner: StorageAdapter,
  path: string,
  version: FileRecord,
  call: Call,
): Promise<Uint8Array> {
  if (version.size === 0) return new Uint8Array(0);
  const { file, head } = await readHead(inner, path, SNIFF_LENGTH, call);
  if (file.etag !== version.etag) throw versionMismatch();
  return head;
}
