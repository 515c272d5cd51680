import assert from 'node:assert/strict';

/**
 * What all the drivers of minimajs demand: an options object in every call, a string to list, and `recursive: true` to
 * list more than one level. None of them signs a URL. The subclasses add the habits of each.
 */
class StrictDriver {
  files = new Map();

  async put(href, stream, options) {
    const key = this.#keyOf(href, options);
    const file = { chunks: [], lastModified: Date.now(), ...this.keep(options) };
    for await (const chunk of stream) file.chunks.push(chunk);
    this.files.set(key, file);
    return this.#describe(key);
  }

  async get(href, options) {
    const key = this.#keyOf(href, options);
    return this.files.has(key)
      ? [ReadableStream.from(this.files.get(key).chunks), this.#describe(key)]
      : null;
  }

  async metadata(href, options) {
    const key = this.#keyOf(href, options);
    return this.files.has(key) ? this.#describe(key) : null;
  }

  async exists(href, options) {
    return this.files.has(this.#keyOf(href, options));
  }

  async delete(href, options) {
    this.files.delete(this.#keyOf(href, options));
  }

  async copy(from, to, options) {
    const file = this.files.get(this.#keyOf(from, options));
    assert(file, 'There is no such file.');
    this.files.set(this.#keyOf(to, options), file);
  }

  async move(from, to, options) {
    await this.copy(from, to, options);
    await this.delete(from, options);
  }

  async *list(prefix, { recursive }) {
    const start = prefix === '' ? '' : this.#keyOf(prefix, {});
    for (const key of [...this.files.keys()]) {
      if (key.startsWith(start) && (recursive || !key.includes('/', start.length)))
        yield this.listed(key, this.#describe(key));
    }
  }

  async url(href, options) {
    return `https://cdn.example.com/${this.#keyOf(href, options)}`;
  }

  keep({ type, metadata }) {
    return { type, metadata };
  }

  listed(_, file) {
    return file;
  }

  #keyOf(href, { signal }) {
    signal?.throwIfAborted();
    const key = this.keyOf(href);
    assert(key, 'The key is empty.');
    return key;
  }

  #describe(key) {
    const { chunks, ...rest } = this.files.get(key);
    return { href: this.hrefOf(key), size: Buffer.concat(chunks).length, ...rest };
  }
}

export class StrictMemoryDriver extends StrictDriver {
  keyOf = (href) => href.replace(/^\//, '');
  hrefOf = (key) => `/${key}`;
}

/** It resolves each path as a URL, keeps no type, and keeps metadata only with `sidecars`. */
export class StrictFsDriver extends StrictDriver {
  [Symbol.toStringTag] = 'FsDriver';
  root = 'file:///var/up+loads/';

  constructor({ sidecars = true } = {}) {
    super();
    this.capabilities = { metadata: sidecars };
  }

  keyOf(href) {
    const url = new URL(href, this.root);
    if (!url.href.startsWith(this.root))
      throw Object.assign(new Error('Outside the root.'), { name: 'DiskAccessError' });
    return decodeURIComponent(url.pathname).slice(new URL(this.root).pathname.length);
  }

  hrefOf(key) {
    return new URL(`./${key.replace(/[%?# ]/g, encodeURIComponent)}`, this.root).href;
  }

  keep({ metadata }) {
    return { metadata: this.capabilities.metadata ? metadata : undefined };
  }

  listed(key, file) {
    return { ...file, href: this.root + key.split('/').map(encodeURIComponent).join('/') };
  }
}

/** It parses a whole href as a URL without decoding it, sends metadata as headers, and lists none. */
class StrictCloudDriver extends StrictDriver {
  keyOf(href) {
    return href.startsWith(this.root)
      ? new URL(href).pathname.slice(new URL(this.root).pathname.length)
      : href;
  }

  hrefOf(key) {
    return this.root + key;
  }

  keep({ type, metadata = {} }) {
    const entries = Object.entries(metadata).map(([key, value]) => {
      assert.match(key, this.metadataKey);
      assert.match(value, /^[ -~]*$/);
      return [key.toLowerCase(), value];
    });
    return { type, metadata: Object.fromEntries(entries) };
  }

  listed(_, { href, size, lastModified }) {
    return { href, size, lastModified };
  }
}

export class StrictS3Driver extends StrictCloudDriver {
  [Symbol.toStringTag] = 'AwsS3Driver';
  root = 's3://bucket/';
  metadataKey = /^[\w-]+$/;
}

export class StrictAzureDriver extends StrictCloudDriver {
  [Symbol.toStringTag] = 'AzureBlobDriver';
  root = 'https://account.blob.core.windows.net/files/';
  metadataKey = /^[a-z_]\w*$/i;
}
