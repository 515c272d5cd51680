import { quote } from '../basics/errors/quote.ts';
import { StorageError } from '../basics/errors/storage-error.ts';
import { suggestName } from '../basics/suggest-name.ts';
import type { StorageAdapter } from '../contract/storage-adapter.ts';

/** Builds an adapter from a URL, for `openStorage`. Each adapter's package exports one. */
export interface StorageOpener {
  /** The scheme with its colon, as `URL.protocol` gives it: `s3:`. */
  readonly protocol: string;
  open(url: URL): StorageAdapter | Promise<StorageAdapter>;
}

/**
 * Reads a storage URL's query, and refuses a name that the opener does not know, so that no typing slip is ignored.
 * Once it returns, the host and the path are safe to decode.
 */
export function readUrlSettings<Name extends string>(
  url: URL,
  names: readonly Name[],
): Partial<Record<Name, string>> {
  if (url.username || url.password || url.hash) {
    throw new StorageError(
      'invalid-config',
      'A storage URL takes no user, password or #fragment. Write "#" as %23.',
    );
  }
  try {
    decodeURIComponent(url.host + url.pathname);
  } catch {
    throw new StorageError('invalid-config', 'The storage URL is not well encoded. Write "%" as %25.');
  }
  for (const name of url.searchParams.keys()) {
    if (names.includes(name as Name)) continue;
    const known = names.length > 0 ? `It takes ${names.join(', ')}.` : 'It takes none.';
    const meant = suggestName(name, names);
    const advice = meant ? `Did you mean ${meant}?` : known;
    throw new StorageError(
      'invalid-config',
      `A ${url.protocol} URL has no setting ${quote(name)}. ${advice}`,
    );
  }
  return Object.fromEntries(url.searchParams) as Partial<Record<Name, string>>;
}
