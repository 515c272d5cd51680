import { createRequire } from 'node:module';
import { join } from 'node:path';

const require = createRequire(import.meta.url);
const folder = process.env.LARDER_GCS_SDK ?? join(require.resolve('@google-cloud/storage'), '../../../..');

/** The entry point of the SDK under test, which sdks.long.test.ts can replace. */
export const sdkEntry = join(folder, 'build/esm/src/index.js');

/** The version of google-auth-library that this SDK uses. */
export const authLibrary = createRequire(sdkEntry)('google-auth-library');
