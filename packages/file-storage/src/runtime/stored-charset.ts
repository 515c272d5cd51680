/**
 * A cloud answers its own public and signed URLs with the stored Content-Type, and browsers garble UTF-8 text that
 * names no charset. So such text is stored with `; charset=utf-8` after its type, and with a metadata entry which says
 * that Larder added it. Both are taken off again, so `mimeType` and `metadata` read back as they were given.
 * This is a stored format.
 */
import { metadataSize } from '../adapter-kit/metadata-encoding.ts';
import { wrapAdapter } from '../adapter-kit/wrap-adapter.ts';
import { lacksCharset, UTF8_PARAMETER, withCharset } from '../basics/attributes/charset.ts';
import type { FileAttributes, FileRecord } from '../basics/file-record.ts';
import type { Capabilities } from '../contract/capabilities.ts';
import type { Body, ListedKey, TargetRequest } from '../contract/requests.ts';
import type { CopyRequest, StorageAdapter } from '../contract/storage-adapter.ts';

const [KEY, VALUE] = ['larder-charset', 'added'];
/** Some stores count more than the keys and values, so the entry is added only where there is room to spare. */
const SPARE_ROOM = 512;
/** On a record from which the charset was taken: the record as it is stored. */
const STORED: unique symbol = Symbol('stored');
/** On the request of a streamed copy that must not gain a charset. */
const KEEPS_TYPE: unique symbol = Symbol('keeps type');

type ShownRecord = FileRecord & { readonly [STORED]?: FileRecord };
type CopyTarget = TargetRequest & { readonly [KEEPS_TYPE]?: true };

/**
 * A file that a cloud holds with no added charset may be another tool's, so a streamed copy leaves its Content-Type
 * alone, as a copy on the server does. Text from a disk, or that a plugin decodes, is judged like any write.
 */
export function keepStoredType(request: TargetRequest, source: ShownRecord, from: Capabilities): CopyTarget {
  const isAsStored = from.remote && from.attributes && !from.transformsBytes && !source[STORED];
  return isAsStored ? { ...request, [KEEPS_TYPE]: true } : request;
}

export function withStoredCharset(inner: StorageAdapter): StorageAdapter {
  const { remote, attributes, limits } = inner.capabilities;
  if (!remote || !attributes) return inner;

  function canAdd({ mimeType, metadata }: FileAttributes): boolean {
    return (
      lacksCharset(mimeType) &&
      !(KEY in metadata) &&
      metadataSize(metadata) + SPARE_ROOM <= limits.maxMetadataSize
    );
  }

  function asStored(request: CopyRequest): CopyRequest {
    const source = (request.source as ShownRecord)[STORED];
    if (!source) return request;
    return {
      ...request,
      source,
      attributes: canAdd(request.attributes) ? add(request.attributes) : request.attributes,
    };
  }

  const move = inner.move?.bind(inner);
  return wrapAdapter(inner, {
    async write(path, request, call) {
      if (KEEPS_TYPE in request || !canAdd(request.attributes)) return inner.write(path, request, call);
      const { start, body } = await peek(request.body);
      const { mimeType } = request.attributes;
      const needed = withCharset(mimeType, start, request.size) !== mimeType;
      if (!needed && body === request.body) return inner.write(path, request, call);
      const attributes = needed ? add(request.attributes) : request.attributes;
      return remove(await inner.write(path, { ...request, body, attributes }, call));
    },
    async read(path, request, call) {
      const result = await inner.read(path, request, call);
      const file = remove(result.file);
      return file === result.file ? result : { file, body: result.body, close: () => result.close?.() };
    },
    async stat(path, call) {
      const record = await inner.stat(path, call);
      return record && remove(record);
    },
    async list(prefix, request, call) {
      const page = await inner.list(prefix, request, call);
      return page.entries.some(wasAdded) ? { ...page, entries: page.entries.map(removeFromListed) } : page;
    },
    copy: async (from, to, request, call) => remove(await inner.copy(from, to, asStored(request), call)),
    move: move && (async (from, to, request, call) => remove(await move(from, to, asStored(request), call))),
  });
}

function add(attributes: FileAttributes): FileAttributes {
  return {
    ...attributes,
    mimeType: attributes.mimeType + UTF8_PARAMETER,
    metadata: { ...attributes.metadata, [KEY]: VALUE },
  };
}

function remove(record: FileRecord): ShownRecord {
  return record.metadata[KEY] === VALUE ? { ...asGiven(record), [STORED]: record } : record;
}

function wasAdded(listed: ListedKey): listed is ListedKey & { readonly attributes: FileAttributes } {
  return listed.attributes?.metadata[KEY] === VALUE;
}

function removeFromListed(listed: ListedKey): ListedKey {
  return wasAdded(listed) ? { ...listed, attributes: asGiven(listed.attributes) } : listed;
}

function asGiven<Stored extends FileAttributes>(stored: Stored): Stored {
  const { [KEY]: _, ...metadata } = stored.metadata;
  // Another tool may have changed the type since, and a store may spell the parameter in its own way.
  return { ...stored, mimeType: stored.mimeType.replace(/; ?charset=utf-8$/i, ''), metadata };
}

/** The first chunk of a body, and a body that still starts with it. */
async function peek(body: Body): Promise<{ start: Uint8Array; body: Body }> {
  if (ArrayBuffer.isView(body)) return { start: body, body };
  const rest = body[Symbol.asyncIterator]();
  const first = await rest.next();
  const pending = [first];
  const chunks: AsyncIterator<Uint8Array> = {
    next: async () => pending.pop() ?? rest.next(),
    return: async () => (await rest.return?.()) ?? { done: true, value: undefined },
  };
  return {
    start: first.done ? new Uint8Array(0) : first.value,
    body: { [Symbol.asyncIterator]: () => chunks },
  };
}
