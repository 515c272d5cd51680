import { wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { expect, onTestFinished, test } from 'vitest';
import { FAULTS } from './test/faults.ts';
import { type Lapse, startLinkServer } from './test/link-server.ts';
import { runOne } from './test/run-one.ts';

test.each(FAULTS)('an adapter that %s fails "%s"', async (_, name, changes) => {
  const memory = new InMemoryStorageAdapter();
  const result = await runOne(name, wrapAdapter(memory, changes(memory)));

  expect(result.status).toBe('failed');
  // A slip in the broken adapter itself would fail any case, and prove nothing.
  expect(result.reason).not.toMatch(/is not a function|Cannot read|is not iterable|did not end|clean-up/);
});

test.each<[Lapse, string]>([
  ['encoding', 'encodes each segment of a public URL'],
  ['privacy', 'serves no private file at its public URL'],
  ['overrides', 'overrides the type and the download name in a temporary URL'],
  ['path', 'serves no other file at a temporary URL'],
  ['expiry', 'stops serving a temporary URL when it expires'],
  ['type', 'stores no other type than the prepared one'],
  ['size', 'refuses a prepared upload that is too large'],
])('a server that neglects the %s fails "%s"', async (lapse, name) => {
  const { adapter, close } = await startLinkServer(lapse);
  onTestFinished(close);

  expect(await runOne(name, adapter)).toMatchObject({ status: 'failed', error: { code: 'ERR_ASSERTION' } });
});
