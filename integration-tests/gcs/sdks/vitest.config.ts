import { fileURLToPath } from 'node:url';
import { mergeConfig } from 'vitest/config';
import base from '../../../vitest.config.ts';

/** The usual configuration, with the SDK in the folder `LARDER_GCS_SDK` in place of the workspace's. */
export default mergeConfig(base, {
  root: fileURLToPath(new URL('../../..', import.meta.url)),
  resolve: {
    alias: [
      { find: '@google-cloud/storage', replacement: `${process.env.LARDER_GCS_SDK}/build/esm/src/index.js` },
    ],
  },
});
