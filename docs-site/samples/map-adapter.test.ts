import { runConformance } from '@larder/conformance';
import { describe, test } from 'vitest';
import { MapAdapter } from './map-adapter.ts';

runConformance({ create: () => new MapAdapter(), describe, test });
