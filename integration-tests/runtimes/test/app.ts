import { fileURLToPath } from 'node:url';
import { runConformance } from '@larder/conformance';
import { beforeAll, describe, expect, test } from 'vitest';
import { SLOW } from '../../packaging/test/scratch.ts';
import { connectS3, dialectOf } from '../../src/clouds/s3.ts';

export const appFile = (name: string) => fileURLToPath(new URL(`../app/${name}`, import.meta.url));

/**
 * Keeps the application running for the enclosing suite, over a new bucket. `start` takes a function that gives the
 * application's environment for an origin and any further settings.
 */
export function useApp(service, start, gaps = {}) {
  const app = {
    origin: '',
    /** The cases that the runtime itself is known to fail, with the reasons. */
    gaps,
    /** Node's own way into the application's bucket. */
    bucket: undefined,
    fetch: (path: string, init?: RequestInit) => fetch(new URL(path, app.origin), init),
  };

  beforeAll(async () => {
    const { adapter, close } = await connectS3(service);
    const { endpoint, region, credentials } = service;
    const { bucket, prefix } = adapter;
    const s3 = { endpoint, region, credentials, bucket, prefix, ...dialectOf(service) };
    const server = await start((origin, more) => ({
      LARDER_APP: JSON.stringify({ origin, s3, gaps, ...more }),
    }));
    Object.assign(app, { origin: server.endpoint, bucket: adapter });
    return () => server.stop().then(close);
  }, SLOW);

  return app;
}

/** Registers each case of the conformance suite as a test, which has the runtime run that case in one request. */
export function describeConformance(app, title: string, store: string, only?: RegExp) {
  describe(`conformance of ${title}`, () =>
    runConformance({
      create: () => expect.unreachable('The adapter lives in the other runtime.'),
      only,
      gaps: app.gaps,
      test: (name, _run, timeout) =>
        test(name, { timeout }, async () => {
          const response = await app.fetch(`/${store}/check`, { method: 'POST', body: name });
          const outcome = await response.text();
          if (outcome !== 'passed') throw new Error(outcome);
        }),
    }));
}
