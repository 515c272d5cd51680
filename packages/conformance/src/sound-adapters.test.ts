import { StorageError } from '@larder/file-storage';
import { fileNotFound, type StorageAdapter, wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runConformance } from './index.ts';
import { startLinkServer } from './test/link-server.ts';
import { minimalAdapter } from './test/minimal-adapter.ts';

describe('an adapter with the six required operations', () => {
  runConformance({ create: minimalAdapter, describe, test });
});

test('a store with every kind of URL passes the URL cases', async () => {
  const { adapter, close } = await startLinkServer();
  onTestFinished(close);

  const { results } = await runConformance({ create: () => adapter, only: /^\w+ URLs:/ });

  expect(results.filter(({ status }) => status !== 'passed')).toEqual([]);
  expect(results).toHaveLength(14);
});

test.each(['public', 'private'])(
  'a store that is %s as a whole passes the visibility cases',
  async (held) => {
    const memory = new InMemoryStorageAdapter();
    const allow = (wanted = held) => {
      if (wanted !== held) throw new StorageError('unsupported', `The whole store is ${held}.`);
    };
    const adapter: StorageAdapter = wrapAdapter(memory, {
      capabilities: { visibility: 'store-wide' },
      async write(path, request, call) {
        allow(request.visibility);
        return memory.write(path, request, call);
      },
      async visibility(path, call) {
        if (!(await memory.stat(path, call))) throw fileNotFound();
        return held as 'public' | 'private';
      },
      async changeVisibility(path, wanted, call) {
        await adapter.visibility?.(path, call);
        allow(wanted);
      },
    });

    const { counts } = await runConformance({ create: () => adapter, only: /^visibility:/ });

    expect(counts).toEqual({ passed: 2, unsupported: 5, gap: 0, failed: 0 });
  },
);
