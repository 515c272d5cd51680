import { StorageError } from '@larder/file-storage';
import { quote, sniffMimeTypes } from '@larder/file-storage/adapter';

export const TYPE_PATTERN: RegExp = /^[\w.+-]+\/(?:\*|[\w.+-]+)$/;

const ZIP_BASED = /\+zip$|^application\/(?:vnd\.(?:openxmlformats-|oasis\.opendocument\.)|java-archive$)/;
/** Every file of these types starts with a signature that the sniffer knows. */
const SIGNED = /^(?:image\/(?:png|jpeg|gif|webp|bmp)|application\/(?:pdf|zip|gzip))$/;
const MEDIA = /^(?:image|audio|video|font)\//;
const TEXT = /^text\/|[/+](?:xml|json)$|mpegurl$/;
/** In `image/png;a=b, text/html` a browser obeys the last type. */
const SECOND_TYPE = /,[^,/]*\//;
const ALIASES: ReadonlyMap<string, string> = new Map([
  ['image/jpg', 'image/jpeg'],
  ['image/pjpeg', 'image/jpeg'],
  ['image/apng', 'image/png'],
  ['image/heic', 'image/heif'],
  ['image/x-icon', 'image/vnd.microsoft.icon'],
  ['application/x-gzip', 'application/gzip'],
  ['application/x-zip-compressed', 'application/zip'],
]);

/** Which types a storage takes, by a file's label and by its first bytes. */
export class TypeRules {
  readonly #patterns: readonly string[];

  constructor(patterns: readonly string[]) {
    this.#patterns = patterns.map(essenceOf);
  }

  checkLabel(mimeType: string): void {
    if (this.#allows(essenceOf(mimeType)) && !SECOND_TYPE.test(mimeType)) return;
    throw this.#refusal(`Its type, ${quote(mimeType)}, is not allowed`);
  }

  async checkBytes(mimeType: string, head: Uint8Array): Promise<void> {
    const label = essenceOf(mimeType);
    const found = (await sniffMimeTypes(head)).map(essenceOf);
    if (this.#fits(label, found, head)) return;
    const looks = found[0] ? `look like ${quote(found[0])}` : 'are not of that type';
    throw this.#refusal(`Its type is given as ${quote(mimeType)}, but its first bytes ${looks}`);
  }

  #fits(label: string, found: readonly string[], head: Uint8Array): boolean {
    if (TEXT.test(label)) return isText(head) && !found.includes('application/pdf');
    if (found.includes(label)) return true;
    if (ZIP_BASED.test(label)) return found.includes('application/zip');
    if (SIGNED.test(label)) return false;
    if (found.length === 0) return !MEDIA.test(label) || hasControlBytes(head);
    // Formats share containers and go by several names, so another name proves nothing unless it is of another kind.
    if (isSoundOrVideo(label)) return found.some(isSoundOrVideo);
    return found.some((type) => this.#allows(type) && (!MEDIA.test(label) || MEDIA.test(type)));
  }

  #allows(type: string): boolean {
    return this.#patterns.some((pattern) =>
      pattern.endsWith('/*') ? type.startsWith(pattern.slice(0, -1)) : type === pattern,
    );
  }

  #refusal(problem: string): StorageError {
    return new StorageError(
      'invalid-argument',
      `${problem}. This storage takes ${this.#patterns.join(', ')}.`,
    );
  }
}

function essenceOf(mimeType: string): string {
  const essence = mimeType.replace(/;.*/, '').trim().toLowerCase();
  return ALIASES.get(essence) ?? essence;
}

function isSoundOrVideo(type: string): boolean {
  return /^(?:audio\/|video\/|application\/ogg$)/.test(type);
}

/** In any encoding. UTF-16 has zero bytes, and is known by its byte-order mark. */
function isText(head: Uint8Array): boolean {
  const [first, second] = head;
  return (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff) || !hasControlBytes(head);
}

function hasControlBytes(head: Uint8Array): boolean {
  return head.some((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1a));
}
