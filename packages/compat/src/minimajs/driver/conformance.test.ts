import { runConformance } from '@larder/conformance';
import { describe, test } from 'vitest';
import { atomicWrite, DiskDriverAdapter } from '../../minimajs.ts';
import { MapDriver } from '../test/map-driver.ts';

describe('a driver that writes in place', () => {
  runConformance({ create: () => new DiskDriverAdapter(new MapDriver()), describe, test });
});

describe('a driver with encoded hrefs, under atomicWrite()', () => {
  const hrefOf = (path) => `custom://store/${path.split('/').map(encodeURIComponent).join('/')}`;
  const create = () => new DiskDriverAdapter(new MapDriver(hrefOf));
  runConformance({ create, plugins: [atomicWrite()], describe, test });
});
