import { StorageError, type Visibility } from '@larder/file-storage';
import { checkSettings, mustBe, type Rules } from '@larder/file-storage/adapter';

/** How the service encrypts what is written. Without it the container's default applies. */
export type AzureEncryption =
  | {
      readonly type: 'scope';
      /** The name of an encryption scope of the account. */
      readonly name: string;
    }
  | {
      readonly type: 'customer';
      /** 32 bytes. Every request carries them, so it needs HTTPS, and there are no URLs for such files. */
      readonly key: Uint8Array;
    };

export interface AzureStorageBlobStorageOptions {
  /** Keeps every file under this directory of the container. */
  readonly prefix?: string;
  /** The URL that serves the container's root to the public, such as a CDN's. Public URLs add the prefix to it. */
  readonly publicUrl?: string;
  /** The account's endpoint as browsers reach it, where that is not the client's. URLs are made and signed for it. */
  readonly publicEndpoint?: string;
  /** Whether the container's files are public, for `$web` and for credentials that may not read its access level. */
  readonly containerVisibility?: Visibility;
  /** The account has a hierarchical namespace (Data Lake Storage), where directories are real. */
  readonly hierarchicalNamespace?: boolean;
  /** The tier of new files. The default is the account's, and a moved file keeps its own. */
  readonly accessTier?: 'Hot' | 'Cool' | 'Cold' | 'Archive';
  readonly encryption?: AzureEncryption;
  /** Deletes a file's snapshots with it. Otherwise a file that has any is kept, and reported. */
  readonly deleteSnapshots?: boolean;
}

const RULES: Rules<AzureStorageBlobStorageOptions> = {
  prefix: mustBe.text,
  publicUrl: mustBe.httpUrl,
  publicEndpoint: mustBe.httpUrl,
  containerVisibility: mustBe.visibility,
  hierarchicalNamespace: mustBe.flag,
  accessTier: mustBe.oneOf('Hot', 'Cool', 'Cold', 'Archive'),
  encryption: mustBe.object,
  deleteSnapshots: mustBe.flag,
};
const ENCRYPTION = {
  scope: { name: mustBe.matching('the name of a scope', /^[\w$-]+$/) },
  customer: { key: mustBe.bytes(32) },
};

export function checkOptions(options: AzureStorageBlobStorageOptions): void {
  checkSettings(options, RULES);
  const { encryption, publicUrl, publicEndpoint } = options;
  if (encryption) {
    const rules = { type: mustBe.oneOf(...Object.keys(ENCRYPTION)), ...ENCRYPTION[encryption.type] };
    checkSettings(encryption, rules, { within: 'encryption', required: Object.keys(rules) });
  }
  if (encryption?.type === 'customer' && (publicUrl || publicEndpoint)) {
    throw invalidConfig('A customer key rules out URLs. Leave out publicUrl and publicEndpoint.');
  }
}

export function invalidConfig(message: string): StorageError {
  return new StorageError('invalid-config', message);
}
