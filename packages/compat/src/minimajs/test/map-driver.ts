/**
 * A driver as a user of minimajs would write it. It fills a file in place, matches a prefix as plain text, and lists
 * the newest first. `hrefOf` gives the form of its hrefs.
 */
export class MapDriver {
  files = new Map();
  calls = [];

  constructor(hrefOf = (path) => `custom://store/${path}`) {
    this.hrefOf = hrefOf;
  }

  async put(path, stream, { type, metadata } = {}) {
    const file = { chunks: [], type, metadata, lastModified: Date.now() };
    this.files.set(path, file);
    for await (const chunk of stream) file.chunks.push(chunk);
    return this.#describe(path, file);
  }

  async get(path) {
    const file = this.files.get(path);
    return file ? [ReadableStream.from(file.chunks), this.#describe(path, file)] : null;
  }

  async delete(path) {
    this.files.delete(path);
  }

  async exists(path) {
    return this.files.has(path);
  }

  async copy(from, to) {
    this.calls.push('copy');
    this.files.set(to, { ...this.files.get(from), lastModified: Date.now() });
  }

  async move(from, to) {
    this.calls.push('move');
    this.files.set(to, this.files.get(from));
    this.files.delete(from);
  }

  async *list(prefix = '') {
    for (const [path, file] of [...this.files].reverse()) {
      if (path.startsWith(prefix)) yield this.#describe(path, file);
    }
  }

  async metadata(path) {
    const file = this.files.get(path);
    return file ? this.#describe(path, file) : null;
  }

  async url(path, options) {
    return `https://cdn.example.com/${path}${options.expiresIn ? `?for=${options.expiresIn}` : ''}`;
  }

  #describe(path, { chunks, ...rest }) {
    return { href: this.hrefOf(path), size: chunks.reduce((sum, { length }) => sum + length, 0), ...rest };
  }
}
