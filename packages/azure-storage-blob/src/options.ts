import type { CpkInfo } from '@azure/storage-blob';
import { StorageError, type Visibility } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';

export interface AzureStorageBlobOptions {
  /** Keeps every file under this directory of the container. */
  readonly prefix?: string;
  /** The URL that serves the container's root to the public, such as a CDN's. Public URLs add the prefix to it. */
  readonly publicUrl?: string;
  /** The account's endpoint as browsers reach it, where that is not the client's. URLs are made and signed for it. */
  readonly publicEndpoint?: string;
  /** The container's access level, for credentials that may not read it. The default is to ask Azure. */
  readonly containerVisibility?: Visibility;
  /** The account has a hierarchical namespace (Data Lake Storage), where directories are real. */
  readonly hierarchicalNamespace?: boolean;
  /** The tier of new files. The default is the account's. */
  readonly accessTier?: 'Hot' | 'Cool' | 'Cold' | 'Archive';
  /** The encryption scope of new files. The default is the container's. */
  readonly encryptionScope?: string;
  /** Your own key, sent with each request. It needs HTTPS, and no URL can open such a file. */
  readonly customerProvidedKey?: CpkInfo;
  /** Deletes a file's snapshots with it. Otherwise a file that has any is kept, and reported. */
  readonly deleteSnapshots?: boolean;
}

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
const PLAIN_URL: Rule = ['an http or https URL with no user, query or fragment', isPlainUrl];

const RULES: Readonly<Record<keyof AzureStorageBlobOptions, Rule>> = {
  prefix: ['a string', (value) => typeof value === 'string'],
  publicUrl: PLAIN_URL,
  publicEndpoint: PLAIN_URL,
  containerVisibility: oneOf('public', 'private'),
  hierarchicalNamespace: FLAG,
  accessTier: oneOf('Hot', 'Cool', 'Cold', 'Archive'),
  encryptionScope: ['the name of a scope', (value) => typeof value === 'string' && /^[\w$-]+$/.test(value)],
  customerProvidedKey: ['{ encryptionKey, encryptionKeySha256 }, both in base64', isKey],
  deleteSnapshots: FLAG,
};

/** A refusal never shows the value, which may be a secret. */
export function checkOptions(options: AzureStorageBlobOptions): void {
  if (typeof options !== 'object' || options === null) throw badConfig('The options must be an object.');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      throw badConfig(`There is no option ${quote(name)}. There are ${Object.keys(RULES).join(', ')}.`);
    }
    const [expected, accepts] = RULES[name as keyof AzureStorageBlobOptions];
    if (value !== undefined && !accepts(value)) throw badConfig(`${name} must be ${expected}.`);
  }
  if (
    options.customerProvidedKey &&
    (options.encryptionScope || options.publicUrl || options.publicEndpoint)
  ) {
    throw badConfig('customerProvidedKey rules out encryptionScope, publicUrl and publicEndpoint.');
  }
}

export function badConfig(message: string): StorageError {
  return new StorageError('invalid-config', message);
}

export function isPlainUrl(value: unknown): boolean {
  return (
    typeof value === 'string' && /^https?:\/\/[^/@?#]+(?:\/[^?#]*)?$/i.test(value) && URL.canParse(value)
  );
}

function oneOf(...values: string[]): Rule {
  return [`one of ${values.join(', ')}`, (value) => values.includes(value as string)];
}

function isKey(value: unknown): boolean {
  const { encryptionKey, encryptionKeySha256 } = (value ?? {}) as CpkInfo;
  return [encryptionKey, encryptionKeySha256].every((part) => /^[A-Za-z0-9+/]{43}=$/.test(String(part)));
}
