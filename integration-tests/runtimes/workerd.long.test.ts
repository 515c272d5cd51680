import { describe, expect, test } from 'vitest';
import { describeService } from '../src/servers/describe-service.ts';
import { appFile, useApp } from './test/app.ts';
import { testHandlers, testRuntime } from './test/every-runtime.ts';
import { bundle, COMPATIBILITY, startWorker } from './test/workerd.ts';

const GAPS = {
  'stores nothing when the source fails before its first byte':
    "this version's createReadStream creates a missing file, and does not fail",
};

/** The first date with `node:fs`. Its timers are still numbers. */
const EARLY = { ...COMPATIBILITY, compatibility_date: '2025-09-15' };

const worker = (file, config?) => async (environment) =>
  startWorker(await bundle(appFile(file), config), environment, config);

describeService('s3', 'on workerd', (service) => {
  describe('the application', () =>
    testRuntime(useApp(service, worker('workerd.mjs'), GAPS), /^Cloudflare-Workers$/));

  describe('the handlers, with an early compatibility date', () =>
    testHandlers(useApp(service, worker('workerd.mjs', EARLY)), 's3'));

  describe('the adapter over the AWS SDK', () => {
    const app = useApp(service, worker('workerd-with-sdk.mjs'));

    test.each(['list', 'read-missing', 'write-in-parts'])(
      'says that DOMParser is missing: %s',
      async (call) => {
        expect(await (await app.fetch(call)).json()).toEqual({
          code: 'invalid-config',
          message: expect.stringMatching(/needs DOMParser.*@larder\/s3/),
          retryable: false,
        });
      },
    );
  });
});
