import { checkSettings, mustBe, quote, type Rule, readUrlSettings } from '@larder/file-storage/adapter';
import { type BucketOptions, badSetting } from './options.ts';

const SETTINGS = [
  'endpoint',
  'region',
  'forcePathStyle',
  'provider',
  'acls',
  'bucketVisibility',
  'publicUrl',
  'publicEndpoint',
  'storageClass',
  'encryption',
  'kmsKeyId',
] as const;

export const REGION: Rule = mustBe.matching('a name such as eu-west-1', /^[a-z0-9-]+$/i);

export interface StorageUrl {
  readonly endpoint: string | undefined;
  readonly region: string | undefined;
  readonly forcePathStyle: boolean | undefined;
  /** Not yet checked: the adapter does that. */
  readonly options: BucketOptions;
}

/** Reads `s3://bucket/prefix?endpoint=…&region=…`, which means the same to both packages. */
export function readStorageUrl(url: URL): StorageUrl {
  const { endpoint, region, forcePathStyle, acls, encryption, kmsKeyId, ...rest } = readUrlSettings(
    url,
    SETTINGS,
  );
  if (!url.host || url.port) {
    throw badSetting(
      'An s3: URL starts with its bucket, as in s3://bucket/prefix?endpoint=http://host:9000.',
    );
  }
  checkSettings({ endpoint, region }, { endpoint: mustBe.httpUrl, region: REGION });
  const isEncrypted = encryption !== undefined || kmsKeyId !== undefined;
  const options = {
    ...rest,
    bucket: decodeURIComponent(url.host),
    prefix: decodeURIComponent(url.pathname),
    acls: toFlag('acls', acls),
    encryption: isEncrypted ? { type: encryption ?? 'kms', keyId: kmsKeyId } : undefined,
  } as BucketOptions;
  return { endpoint, region, forcePathStyle: toFlag('forcePathStyle', forcePathStyle), options };
}

function toFlag(name: string, text: string | undefined): boolean | undefined {
  if (text === undefined) return undefined;
  if (text !== 'true' && text !== 'false')
    throw badSetting(`${name} must be true or false, not ${quote(text)}.`);
  return text === 'true';
}
