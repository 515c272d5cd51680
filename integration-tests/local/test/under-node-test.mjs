import { describe, test } from 'node:test';
import { runConformance } from '@larder/conformance';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';

const neverDeletes = (inner) => wrapAdapter(inner, { delete: async () => [] });
const broken = { plugins: [neverDeletes], only: /deletes many files/ };

runConformance({
  create: () => new InMemoryStorageAdapter(),
  describe,
  test,
  ...(process.argv.includes('broken') && broken),
});
