import {
  chunksOf,
  compareKeys,
  defineCapabilities,
  type FileRecord,
  fileNotFound,
  type StorageAdapter,
  type TargetRequest,
  versionMismatch,
} from '@larder/file-storage/adapter';

/** The six required operations and no capability. */
export function minimalAdapter(): StorageAdapter {
  const files = new Map<string, { file: FileRecord; bytes: Uint8Array }>();
  const open = (path: string) => {
    const found = files.get(path);
    if (!found) throw fileNotFound();
    return found;
  };
  const store = (path: string, bytes: Uint8Array, { attributes }: TargetRequest) => {
    const file = {
      ...attributes,
      path,
      size: bytes.length,
      lastModifiedMs: Date.now(),
      etag: crypto.randomUUID(),
    };
    files.set(path, { file, bytes });
    return file;
  };

  return {
    capabilities: defineCapabilities({}),
    rootHref: `minimal://${crypto.randomUUID()}/`,

    async write(path, request) {
      const chunks = [];
      for await (const chunk of chunksOf(request.body)) chunks.push(Buffer.from(chunk));
      await request.beforeCommit?.();
      return store(path, Buffer.concat(chunks), request);
    },
    async read(path) {
      const { file, bytes } = open(path);
      return { file, body: Buffer.from(bytes) };
    },
    async stat(path) {
      return files.get(path)?.file;
    },
    async list(prefix, { deep }) {
      const keys = [...files.keys()]
        .filter((key) => key.startsWith(prefix))
        .map((key) => (deep ? key : key.slice(0, key.indexOf('/', prefix.length) + 1 || undefined)));
      return {
        entries: [...new Set(keys)].sort(compareKeys).map((key) => ({ key, ...files.get(key)?.file })),
      };
    },
    async copy(from, to, request) {
      const { file, bytes } = open(from);
      if (file.etag !== request.source.etag) throw versionMismatch();
      return store(to, bytes, request);
    },
    async delete(targets) {
      for (const { key } of targets) files.delete(key);
      return [];
    },
  };
}
