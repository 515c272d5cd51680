import type { StorageOpener } from '@larder/file-storage/adapter';
import { S3StorageAdapter } from './adapter.ts';
import { badSetting } from './options.ts';
import { readStorageUrl } from './storage-url.ts';
import type { S3Credentials } from './transport/http/credentials.ts';

/**
 * Opens `s3://bucket/prefix?endpoint=…&region=…`. Credentials come from AWS's environment variables, never from the
 * URL. So do the region and the endpoint, where the URL has none. No profile is read.
 */
export const s3Opener: StorageOpener = {
  protocol: 's3:',
  async open(url: URL): Promise<S3StorageAdapter> {
    const { endpoint, region, forcePathStyle, options } = readStorageUrl(url);
    return new S3StorageAdapter({
      ...options,
      credentials: credentialsOfEnvironment(),
      region: region ?? variable('AWS_REGION') ?? variable('AWS_DEFAULT_REGION'),
      endpoint: endpoint ?? endpointOfEnvironment(),
      forcePathStyle,
    });
  },
};

function credentialsOfEnvironment(): S3Credentials {
  const [accessKeyId, secretAccessKey] = [variable('AWS_ACCESS_KEY_ID'), variable('AWS_SECRET_ACCESS_KEY')];
  if (!accessKeyId || !secretAccessKey) {
    const advice = 'For a profile or a role, use the opener of @larder/aws-s3.';
    throw badSetting(
      `An s3: URL needs AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY in the environment. ${advice}`,
    );
  }
  return { accessKeyId, secretAccessKey, sessionToken: variable('AWS_SESSION_TOKEN') };
}

function endpointOfEnvironment(): string | undefined {
  if (variable('AWS_IGNORE_CONFIGURED_ENDPOINT_URLS') === 'true') return undefined;
  return variable('AWS_ENDPOINT_URL_S3') ?? variable('AWS_ENDPOINT_URL');
}

function variable(name: string): string | undefined {
  return globalThis.process?.env[name] || undefined;
}
