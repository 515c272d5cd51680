import { StorageError } from '../../basics/errors/storage-error.ts';
import { isUrl } from '../../basics/option-rules.ts';
import { encodePath } from '../../basics/paths/keys.ts';

/** Stands in for the origin of a base that has none. */
const NO_ORIGIN = 'http://origin.invalid';

export interface BaseUrl {
  /** Percent-encoded, with a final slash. It is a path alone if it was given as one. */
  readonly href: string;
  /** Decoded, with a slash at both ends. */
  readonly path: string;
}

/** Takes an `http:` or `https:` URL, or a path on the application's own origin. */
function parseBaseUrl(value: unknown): BaseUrl | undefined {
  const text = isUrl(value) ? value.href : value;
  if (typeof text !== 'string' || !/^(?:https?:\/\/|\/(?!\/))[^?#\\\s]*$/i.test(text)) return undefined;
  const origin = text.startsWith('/') ? NO_ORIGIN : '';
  if (!URL.canParse(origin + text)) return undefined;
  const url = new URL(origin + text);
  if (!url.pathname.endsWith('/')) url.pathname += '/';
  const path = decodedPath(url);
  if (path === undefined || path.startsWith('//') || url.username || url.password) return undefined;
  return { href: url.href.slice(origin.length), path };
}

export function isAbsoluteBaseUrl(value: unknown): boolean {
  return typeof value === 'string' && !value.startsWith('/') && parseBaseUrl(value) !== undefined;
}

/** The error leaves the value out, as it may hold a password. */
export function readBaseUrl(name: string, value: unknown): BaseUrl {
  const base = parseBaseUrl(value);
  if (base) return base;
  throw new StorageError(
    'invalid-config',
    `${name} must be an http: or https: URL, or a path such as "/files", with no user, query or fragment.`,
  );
}

export function urlUnder(base: BaseUrl, path: string): string {
  // A client would resolve such a segment, or take a first slash for a host, and ask for another file.
  if (/^\/|(?:^|\/)\.\.?(?:\/|$)/.test(path)) {
    throw new StorageError(
      'invalid-path',
      'No URL can name a key that starts with "/" or has a "." or ".." segment.',
    );
  }
  return base.href + encodePath(path);
}

/** The file that a URL names under a base. Origins are not compared: a proxy may have changed the request's. */
export function pathUnder(base: BaseUrl, url: URL): string | undefined {
  const path = decodedPath(url);
  return path?.startsWith(base.path) ? path.slice(base.path.length) : undefined;
}

function decodedPath(url: URL): string | undefined {
  try {
    return decodeURIComponent(url.pathname);
  } catch {
    return undefined;
  }
}
