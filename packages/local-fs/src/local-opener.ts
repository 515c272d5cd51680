import { StorageError } from '@larder/file-storage';
import { quote, readUrlSettings, type StorageOpener } from '@larder/file-storage/adapter';
import { LocalStorageAdapter } from './local-storage-adapter.ts';

/** Opens `file:///srv/files`. The query takes `durable`, `followExternalLinks` and `publicUrl`. */
export const localOpener: StorageOpener = {
  protocol: 'file:',
  open(url: URL): LocalStorageAdapter {
    const settings = readUrlSettings(url, ['durable', 'followExternalLinks', 'publicUrl']);
    const root = new URL(url);
    root.search = '';
    return new LocalStorageAdapter(root, {
      durable: readFlag('durable', settings.durable),
      followExternalLinks: readFlag('followExternalLinks', settings.followExternalLinks),
      publicUrl: settings.publicUrl,
    });
  },
};

function readFlag(name: string, text: string | undefined): boolean {
  if (text === undefined || text === 'true' || text === 'false') return text === 'true';
  throw new StorageError('invalid-config', `The setting ${name} must be true or false, not ${quote(text)}.`);
}
