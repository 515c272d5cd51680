import { runConformance } from '@larder/conformance';
import { afterAll, describe, test } from 'vitest';
import { runModel } from '../model/index.ts';
import type { Connection } from './clouds/cloud.ts';

/** Holds an adapter to the conformance suite and to the model, and closes its connection afterwards. */
export function testConformance({ adapter, close }: Connection, seed: number): void {
  afterAll(close);
  runConformance({ create: () => adapter, describe, test });
  test('agrees with the model', () => runModel(adapter, { seed }));
}
