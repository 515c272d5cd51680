import { runConformance } from '@larder/conformance';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { describe, test } from 'vitest';
import { runModel } from '../model/index.ts';

runConformance({ create: () => new InMemoryStorageAdapter(), describe, test });

test.each([1, 2, 3, 4, 5])('agrees with the model for seed %i', (seed) =>
  runModel(new InMemoryStorageAdapter(), { seed, steps: 500 }),
);
