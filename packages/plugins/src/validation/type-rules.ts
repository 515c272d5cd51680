import { StorageError } from '@larder/file-storage';
import { mimeTypeOfPath, quote, sniffMimeTypes, UNKNOWN_MIME_TYPE } from '@larder/file-storage/adapter';

export const TYPE_PATTERN: RegExp = /^[\w.+-]+\/(?:\*|[\w.+-]+)$/;

const ZIP_BASED = /\+zip$|^application\/(?:vnd\.(?:openxmlformats-|oasis\.opendocument\.)|java-archive$)/;
/** Every file of these types starts with a signature that the sniffer knows. */
const SIGNED = /^(?:image\/(?:png|jpeg|gif|webp|bmp)|application\/(?:pdf|zip|gzip))$/;
const MEDIA = /^(?:image|audio|video|font)\//;
const TEXT = /^text\/|[/+](?:xml|json)$|mpegurl$/;
/** In `image/png;a=b, text/html` a browser obeys the last type. */
const SECOND_TYPE = /,[^,/]*\//;
/** Text that a browser can run or apply to a page. */
const ACTIVE_TEXT = /html|xml|script|^text\/css$/;
/** Browsers on Windows give this type to CSV files if Excel is installed. */
const EXCEL = 'application/vnd.ms-excel';
const ALIASES: ReadonlyMap<string, string> = new Map([
  ['image/jpg', 'image/jpeg'],
  ['image/pjpeg', 'image/jpeg'],
  ['image/apng', 'image/png'],
  ['image/heic', 'image/heif'],
  ['image/x-icon', 'image/vnd.microsoft.icon'],
  ['application/x-gzip', 'application/gzip'],
  ['application/x-zip-compressed', 'application/zip'],
]);

/** Which types a storage takes, by a file's declared type, its extension and its first bytes. */
export class TypeRules {
  readonly #patterns: readonly string[];

  constructor(patterns: readonly string[]) {
    this.#patterns = patterns.map(essenceOf);
  }

  /** Checks a file's declared type and its extension. Returns the type that its bytes must fit. */
  checkType(path: string, mimeType: string): string {
    const declared = essenceOf(mimeType);
    const implied = typeByExtension(path);
    const isVague = declared === UNKNOWN_MIME_TYPE || (declared === EXCEL && implied === 'text/csv');
    const type = implied && isVague && !this.#allows(declared) ? implied : declared;
    if (!this.#allows(type) || SECOND_TYPE.test(mimeType)) {
      throw this.#refusal(`Its type, ${quote(mimeType)}, is not allowed`);
    }
    this.checkExtension(path, type);
    return type;
  }

  /** Web servers and desktops go by the extension, whatever type was stored with the file. */
  checkExtension(path: string, mimeType: string): void {
    const implied = typeByExtension(path);
    if (!implied || this.#allows(implied) || areAlike(essenceOf(mimeType), implied)) return;
    const extension = quote(path.slice(path.lastIndexOf('.')));
    throw this.#refusal(`Its extension, ${extension}, stands for ${quote(implied)}, which is not allowed`);
  }

  async checkBytes(mimeType: string, head: Uint8Array): Promise<void> {
    const declared = essenceOf(mimeType);
    const found = (await sniffMimeTypes(head)).map(essenceOf);
    if (this.#fits(declared, found, head)) return;
    const looks = found[0] ? `look like ${quote(found[0])}` : 'are not of that type';
    throw this.#refusal(`Its type is given as ${quote(mimeType)}, but its first bytes ${looks}`);
  }

  #fits(declared: string, found: readonly string[], head: Uint8Array): boolean {
    if (TEXT.test(declared)) return isText(head) && !found.includes('application/pdf');
    if (found.includes(declared)) return true;
    if (ZIP_BASED.test(declared)) return found.includes('application/zip');
    if (SIGNED.test(declared)) return false;
    if (found.length === 0) return !MEDIA.test(declared) || hasControlBytes(head);
    // Formats share containers and go by several names, so another name proves nothing unless it is of another kind.
    if (isSoundOrVideo(declared)) return found.some(isSoundOrVideo);
    return found.some((type) => this.#allows(type) && (!MEDIA.test(declared) || MEDIA.test(type)));
  }

  #allows(type: string): boolean {
    return this.#patterns.some((pattern) =>
      pattern.endsWith('/*') ? type.startsWith(pattern.slice(0, -1)) : type === pattern,
    );
  }

  #refusal(problem: string): StorageError {
    return new StorageError(
      'invalid-argument',
      `${problem}. This storage takes ${this.#patterns.join(', ')} (the mimeTypes of validate()).`,
    );
  }
}

function essenceOf(mimeType: string): string {
  const essence = mimeType.replace(/;.*/, '').trim().toLowerCase();
  return ALIASES.get(essence) ?? essence;
}

/** An unknown extension gives nothing, and so does `.bin`, which says nothing about the contents. */
function typeByExtension(path: string): string | undefined {
  const type = /\.bin$/i.test(path) ? undefined : mimeTypeOfPath(path);
  return type && essenceOf(type);
}

/** Whether a file of the declared type may well have an extension of the implied one, as `audio/webm` has `.webm`. */
function areAlike(declared: string, implied: string): boolean {
  const subtypeOf = (type: string): string => type.replace(/^.*\/(?:x-)?/, '');
  if (subtypeOf(declared) === subtypeOf(implied)) return true;
  if (isSoundOrVideo(declared)) return isSoundOrVideo(implied);
  if (declared === EXCEL) return implied === 'text/csv';
  return TEXT.test(declared) && TEXT.test(implied) && !ACTIVE_TEXT.test(implied);
}

function isSoundOrVideo(type: string): boolean {
  return /^(?:audio\/|video\/|application\/ogg$)/.test(type);
}

/** Whether the bytes are text in any encoding. UTF-16 has zero bytes, and is known by its byte-order mark. */
function isText(head: Uint8Array): boolean {
  const [first, second] = head;
  return (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff) || !hasControlBytes(head);
}

function hasControlBytes(head: Uint8Array): boolean {
  return head.some((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1a));
}
