import type { S3Client } from '@aws-sdk/client-s3';

type Config = S3Client['config'];

/** The client's own endpoint, given in code, the environment or a profile. There is none for S3 itself. */
export async function customEndpointOf({ config }: S3Client): Promise<URL | undefined> {
  if (config.isCustomEndpoint && config.endpoint) {
    const { protocol, hostname, port, path } = await config.endpoint();
    return new URL(`${protocol}//${hostname}${port ? `:${port}` : ''}${path}`);
  }
  const configured = config.ignoreConfiguredEndpointUrls ? '' : await config.serviceConfiguredEndpoint?.();
  return configured ? new URL(configured) : undefined;
}

/** Reads the endpoint variables itself, because the SDK reads them only at its first request, which is too late. */
export function hasOwnEndpoint({ config }: S3Client): boolean {
  if (config.isCustomEndpoint) return true;
  const { AWS_ENDPOINT_URL_S3, AWS_ENDPOINT_URL } = process.env;
  return !config.ignoreConfiguredEndpointUrls && Boolean(AWS_ENDPOINT_URL_S3 || AWS_ENDPOINT_URL);
}

/** Where a bucket is, by the SDK's own rules, with a final slash. It needs no credentials. */
export async function bucketUrlOf(client: S3Client, bucket: string): Promise<string> {
  const { config } = client;
  const { url } = config.endpointProvider({
    Bucket: bucket,
    Endpoint: (await customEndpointOf(client))?.href,
    Region: await config.region(),
    UseFIPS: await config.useFipsEndpoint(),
    UseDualStack: await config.useDualstackEndpoint(),
    ForcePathStyle: await flag(config.forcePathStyle),
    Accelerate: await flag(config.useAccelerateEndpoint),
  });
  return url.href.replace(/\/?$/, '/');
}

/**
 * The user's client as the presigners should see it: with the public endpoint, and with no default checksum, which
 * in a signed PUT would be that of an empty body. The client itself stays as it is.
 */
export function signingClient(client: S3Client, publicEndpoint: string | undefined): S3Client {
  const whenRequired = async (): Promise<'WHEN_REQUIRED'> => 'WHEN_REQUIRED';
  const config: Config = {
    ...client.config,
    requestChecksumCalculation: whenRequired,
    responseChecksumValidation: whenRequired,
  };
  if (publicEndpoint) {
    const { protocol, hostname, port, pathname } = new URL(publicEndpoint);
    const endpoint = { protocol, hostname, port: port ? Number(port) : undefined, path: pathname };
    Object.assign(config, { isCustomEndpoint: true, endpoint: async () => endpoint });
  }
  return Object.create(client, { config: { value: config } });
}

async function flag(setting: boolean | (() => Promise<boolean | undefined>) | undefined): Promise<boolean> {
  return (typeof setting === 'function' ? await setting() : setting) === true;
}
