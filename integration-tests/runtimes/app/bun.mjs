import { LocalStorageAdapter } from '@larder/local-fs';
import { azure } from '../../src/clouds/azure.ts';
import { gcs, throwawayAccount } from '../../src/clouds/gcs.ts';
import { s3 } from '../../src/clouds/s3.ts';
import { createApp, settings } from './app.mjs';

const SDK_ADAPTERS = {
  s3: s3.connect,
  azure: azure.connect,
  gcs({ account, ...service }, options) {
    // The server checks signed URLs against the key that its own process made.
    Object.assign(throwawayAccount(), account);
    return gcs.connect(service, options);
  },
};

const { sdk } = settings;
const app = createApp({
  disk: [new LocalStorageAdapter(settings.root)],
  ...(sdk && { sdk: [(await SDK_ADAPTERS[sdk.service.name](sdk.service, { bucket: sdk.bucket })).adapter] }),
});

Bun.serve({ hostname: '127.0.0.1', port: new URL(settings.origin).port, idleTimeout: 0, fetch: app });
