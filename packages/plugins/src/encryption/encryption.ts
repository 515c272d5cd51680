import { types } from 'node:util';
import type { StoragePlugin } from '@larder/file-storage';
import { mustBe, type Rules, type StorageAdapter } from '@larder/file-storage/adapter';
import { combine, noDirectReads, noDirectWrites } from '../layers/adapter-changes.ts';
import { layer } from '../layers/layer.ts';
import { badSetting, checkPlugin } from '../layers/settings.ts';
import { listWithStats } from '../storing/listed-sizes.ts';
import { EncryptedFiles } from './encrypted-files.ts';
import { DEFAULT_SALT, isText, isTextOrBytes, Keyring, keyFromPassword } from './keyring.ts';
import { KEY_LENGTH, LARGEST_STORED, plainSizeOf, visibleSizeOf } from './layout.ts';

interface CommonOptions {
  /** Binds files to a context, such as a tenant: they open only with the same value. Up to 1024 bytes. */
  readonly associatedData?: string | Uint8Array;
  /** Reads files that are not encrypted as they are. Whoever can write to the store can then forge a file. */
  readonly allowUnencrypted?: boolean;
}

interface KeyOptions extends CommonOptions {
  /** Random keys of 32 bytes. The first writes and any reads. */
  readonly keys: readonly Uint8Array[];
  readonly password?: undefined;
  readonly salt?: undefined;
}

interface PasswordOptions extends CommonOptions {
  /** Becomes a key through scrypt, once. */
  readonly password: string;
  /** Your application's own, so that guesses made for another cannot be used again. No secret, but needed to read. */
  readonly salt?: string | Uint8Array;
  readonly keys?: undefined;
}

export type EncryptionOptions = KeyOptions | PasswordOptions;

/** The limit of `node:crypto` on HKDF's info. */
const LONGEST_ASSOCIATED_DATA = 1024;

const SHARED_SALT_WARNING = `encryption() has a password but no salt, so it uses a salt that other applications share. Give a salt of your own. Files that are already stored need salt: '${DEFAULT_SALT}' until rotateKeys() has moved them to another key.`;

const KEY_FORM = `a Uint8Array of ${KEY_LENGTH} bytes, such as Buffer.from(text, 'base64')`;

const RULES: Rules<Record<keyof EncryptionOptions, unknown>> = {
  keys: {
    expected: `an array of one or more keys, each ${KEY_FORM}`,
    accepts: (keys) => Array.isArray(keys) && keys.length > 0,
  },
  password: { expected: 'text that is not empty', accepts: isText },
  salt: { expected: 'text or bytes, and not empty', accepts: isTextOrBytes },
  associatedData: {
    expected: `text or bytes, from 1 to ${LONGEST_ASSOCIATED_DATA} bytes`,
    accepts: (value) => isTextOrBytes(value) && Buffer.byteLength(value as string) <= LONGEST_ASSOCIATED_DATA,
  },
  allowUnencrypted: mustBe.flag,
};

const keyrings = new WeakMap<StoragePlugin, () => Promise<Keyring>>();

/** The keys of a plugin that `encryption()` made. Any other plugin has none. */
export function keyringOf(plugin: StoragePlugin): (() => Promise<Keyring>) | undefined {
  return keyrings.get(plugin);
}

/** Encrypts contents in Tink's AES-GCM-HKDF streaming format. Paths, sizes, types and metadata are not hidden. */
export function encryption(options: EncryptionOptions): StoragePlugin {
  checkPlugin('encryption', options, RULES, { hasSecrets: true });
  const keyring = keyringFor(options);
  const { allowUnencrypted = false } = options;
  const plugin = layer('encryption', (inner) => {
    const files = new EncryptedFiles(inner, keyring, allowUnencrypted);
    const stat = files.stat.bind(files);
    const { maxFileSize, maxConditionalWriteSize } = inner.capabilities.limits;
    const limits = {
      maxFileSize: plainSizeOf(Math.min(maxFileSize, LARGEST_STORED)),
      maxConditionalWriteSize: plainSizeOf(Math.min(maxConditionalWriteSize, LARGEST_STORED)),
    };
    return combine(noDirectReads('encryption'), noDirectWrites('encryption()'), files.records.transfers(), {
      write: files.write.bind(files),
      read: files.read.bind(files),
      stat,
      list: allowUnencrypted ? listWithStats(inner, stat) : listWithPlainSizes(inner),
      capabilities: { limits, transformsBytes: true },
    });
  });
  keyrings.set(plugin, keyring);
  return plugin;
}

/** Copies the bytes that it is given, so the caller may wipe them. A password is derived on first use. */
function keyringFor({
  keys,
  password,
  salt,
  associatedData = '',
}: EncryptionOptions): () => Promise<Keyring> {
  if ((keys === undefined) === (password === undefined)) {
    throw badSetting(
      'encryption',
      keys
        ? 'give keys or password, not both'
        : 'give keys or password, and check that the value is not undefined',
    );
  }
  const context = Buffer.from(associatedData);
  if (keys) {
    if (salt !== undefined) throw badSetting('encryption', 'salt goes with a password, not with keys');
    for (const [index, key] of keys.entries()) checkKey(key, index);
    const keyring = new Keyring(keys, context);
    return async () => keyring;
  }
  if (salt === undefined) process.emitWarning(SHARED_SALT_WARNING, { code: 'LARDER_SHARED_SALT' });
  const ownSalt = salt && Buffer.from(salt);
  let derived: Promise<Keyring> | undefined;
  return () => {
    derived ??= keyFromPassword(password, ownSalt).then((key) => new Keyring([key], context));
    return derived;
  };
}

/** Says which key is wrong and how, and never shows it. */
function checkKey(key: unknown, index: number): void {
  if (types.isUint8Array(key) && key.length === KEY_LENGTH) return;
  throw badSetting('encryption', `keys[${index}] ${faultOf(key)}, but a key must be ${KEY_FORM}`);
}

function faultOf(key: unknown): string {
  if (key === undefined || key === null) return 'is missing';
  if (typeof key === 'string') return 'is text';
  if (!types.isUint8Array(key)) return 'is of another type';
  return key.length === 0 ? 'is empty' : `has a length of ${key.length}`;
}

function listWithPlainSizes(inner: StorageAdapter): StorageAdapter['list'] {
  return async (prefix, request, call) => {
    const page = await inner.list(prefix, request, call);
    const entries = page.entries.map((entry) =>
      entry.size ? { ...entry, size: visibleSizeOf(entry.size) } : entry,
    );
    return { ...page, entries };
  };
}
