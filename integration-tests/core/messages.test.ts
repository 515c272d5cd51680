import { wrapAdapter } from '@larder/file-storage/adapter';
import { expect, test } from 'vitest';
import { memory } from './test/storages.ts';

test('a missing capability is refused with the setting that supplies it', async () => {
  await expect(memory().temporaryUrl('a')).rejects.toThrow(/baseUrl and secret/);
  await expect(memory().prepareUpload('a')).rejects.toThrow(/baseUrl and secret/);
  await expect(memory().publicUrl('a')).rejects.toThrow(/publicUrl option/);
  const capabilities = { writeIfNotExists: false, reasons: { writeIfNotExists: 'Give provider.' } };
  const storage = memory(() => ({ capabilities }));
  await expect(storage.write('a', '', { ifNotExists: true })).rejects.toThrow(/ifNotExists. Give provider.$/);
  await expect(storage.temporaryUrl('a')).rejects.toThrow(/baseUrl and secret/);
});

test('a plugin that withdraws a capability does not pass on a remedy that would not help', async () => {
  const plugins = [(inner) => wrapAdapter(inner, { capabilities: { temporaryUrls: false } })];
  await expect(memory(undefined, { plugins }).temporaryUrl('a')).rejects.toThrow(
    /URLs. Send the file with serveFile/,
  );
});
