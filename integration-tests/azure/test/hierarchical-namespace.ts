import type { Reply, ScriptedRequest } from '../../src/network/index.ts';
import { blobName, CREATED, properties, refusal, TIME, xml } from './scripted-account.ts';

type Kind = 'file' | 'directory';

/**
 * A container with a hierarchical namespace, at its least forgiving: directories are blobs that outlive their files,
 * a slash sorts first, a final slash is dropped from a name, and there are no batches. Every file is empty.
 */
export class HierarchicalNamespace {
  readonly paths: Map<string, Kind> = new Map();
  readonly #pageSize: number;

  constructor(files: readonly string[], pageSize = 5000) {
    this.#pageSize = pageSize;
    for (const file of files) this.#add(file, 'file');
  }

  answer(request: ScriptedRequest): Reply {
    const { method, query, headers } = request;
    if (query.get('comp') === 'list') return this.#list(query);
    if (query.get('comp') === 'batch')
      return refusal(400, 'FeatureNotYetSupportedForHierarchicalNamespaceAccounts');
    const name = blobName(request).replace(/\/$/, '');
    const kind = this.paths.get(name);
    if (method === 'PUT') {
      if (kind && headers['if-none-match']) return refusal(409, 'BlobAlreadyExists');
      if (kind === 'directory') return refusal(409, 'PathConflict');
      this.#add(name, headers['x-ms-meta-hdi_isfolder'] ? 'directory' : 'file');
      return CREATED;
    }
    if (!kind) return refusal(404, 'BlobNotFound');
    if (method !== 'DELETE')
      return properties(0, kind === 'directory' ? { 'x-ms-meta-hdi_isfolder': 'true' } : {});
    if ([...this.paths.keys()].some((path) => path.startsWith(`${name}/`)))
      return refusal(409, 'DirectoryIsNotEmpty');
    this.paths.delete(name);
    return { status: 202 };
  }

  #add(name: string, kind: Kind): void {
    for (const { index } of name.matchAll(/\//g)) this.paths.set(name.slice(0, index), 'directory');
    this.paths.set(name, kind);
  }

  #list(query: URLSearchParams): Reply {
    const prefix = query.get('prefix') ?? '';
    const shallow = query.has('delimiter');
    const size = Math.min(Number(query.get('maxresults') ?? 5000), this.#pageSize);
    const rank = (name: string): string => Buffer.from(name.replaceAll('/', '\0')).toString('hex');
    const names = [...this.paths.keys()]
      .filter((name) => name.startsWith(prefix) && !(shallow && name.includes('/', prefix.length)))
      .filter((name) => rank(name) >= (query.get('marker') ?? ''))
      .sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
    const items = names.slice(0, size).map((name) => {
      const kind = this.paths.get(name);
      if (shallow && kind === 'directory') return `<BlobPrefix><Name>${name}/</Name></BlobPrefix>`;
      const marked = kind === 'directory' && query.get('include') === 'metadata';
      return blobXml(name, marked ? '<hdi_isfolder>true</hdi_isfolder>' : '');
    });
    const next = names[size];
    return listing(items, next === undefined ? '' : rank(next));
  }
}

export function blobXml(name: string, metadata = '', more = ''): string {
  const known = `<Last-Modified>${TIME}</Last-Modified><Etag>0xOLD</Etag><Content-Length>0</Content-Length>${more}`;
  return `<Blob><Name>${name}</Name><Properties>${known}</Properties><Metadata>${metadata}</Metadata></Blob>`;
}

export function listing(items: readonly string[], marker = ''): Reply {
  return xml(
    `<EnumerationResults><Blobs>${items.join('')}</Blobs><NextMarker>${marker}</NextMarker></EnumerationResults>`,
  );
}
