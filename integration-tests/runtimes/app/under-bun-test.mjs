import { describe, test } from 'bun:test';
import { runConformance } from '@larder/conformance';
import { InMemoryStorageAdapter } from '@larder/in-memory';

runConformance({
  create: () => new InMemoryStorageAdapter(),
  only: /writes a file and reads it back/,
  describe,
  test,
});
