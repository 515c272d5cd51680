import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export const MAX_BUNDLE_KB = 70;

const NO_SDK = "export { S3StorageAdapter } from '@larder/s3';";

export interface Bundles {
  readonly coreKb: number;
  readonly noSdkKb: number;
  /** The same, with the core's dependencies left out. */
  readonly ownCodeKb: number;
  readonly sdkKb: number;
}

/** The size of the core with each S3 adapter, as esbuild bundles and minifies it, gzipped. */
export function measureBundles(): Bundles {
  return {
    coreKb: sizeOf(''),
    noSdkKb: sizeOf(NO_SDK),
    ownCodeKb: sizeOf(NO_SDK, ['magic-bytes.js', 'mime', 'picomatch']),
    sdkKb: sizeOf(
      "export { AwsS3StorageAdapter } from '@larder/aws-s3'; export { S3Client } from '@aws-sdk/client-s3';",
    ),
  };
}

function sizeOf(adapter: string, external: string[] = []): number {
  const contents = `export { FileStorage } from '@larder/file-storage'; ${adapter}`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    external,
    minify: true,
    platform: 'node',
    format: 'esm',
    // Lets esbuild drop the commands of the SDK that are not used.
    mainFields: ['module', 'main'],
    // The repository's own would lead to the sources, and users get the builds.
    tsconfigRaw: {},
    write: false,
  });
  return outputFiles.reduce((total, file) => total + gzipSync(file.contents).length, 0) / 1000;
}
