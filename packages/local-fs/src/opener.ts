import { StorageError } from '@larder/file-storage';
import { quote, readUrlSettings, type StorageOpener } from '@larder/file-storage/adapter';
import { LocalStorageAdapter } from './adapter.ts';
import type { LocalStorageOptions } from './settings.ts';

/** A `localOpener` with options that do not belong in a URL, such as `secret`. What the URL says comes first. */
export function createLocalOpener(options: LocalStorageOptions): StorageOpener {
  return {
    protocol: 'file:',
    open(url: URL): LocalStorageAdapter {
      const { publicUrl = options.publicUrl, ...flags } = readUrlSettings(url, [
        'durable',
        'followExternalLinks',
        'publicUrl',
      ]);
      const root = new URL(url);
      root.search = '';
      return new LocalStorageAdapter(root, {
        ...options,
        durable: readFlag('durable', flags.durable) ?? options.durable,
        followExternalLinks:
          readFlag('followExternalLinks', flags.followExternalLinks) ?? options.followExternalLinks,
        publicUrl,
      });
    },
  };
}

/** Opens `file:///srv/files`. The query takes `durable`, `followExternalLinks` and `publicUrl`. */
export const localOpener: StorageOpener = createLocalOpener({});

function readFlag(name: string, text: string | undefined): boolean | undefined {
  if (text === undefined) return undefined;
  if (text === 'true' || text === 'false') return text === 'true';
  throw new StorageError('invalid-config', `The setting ${name} must be true or false, not ${quote(text)}.`);
}
