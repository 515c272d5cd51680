import { expect, test } from 'vitest';
import { packagesFor } from './cloud-packages.ts';

const KEYS = { HOME: import.meta.dirname, AWS_ACCESS_KEY_ID: 'id', AWS_SECRET_ACCESS_KEY: 'secret' };

test.each([
  ['s3://b', {}, 's3 aws-s3'],
  [
    's3://b',
    { AWS_REGION: 'eu-west-1', AWS_SESSION_TOKEN: 't', AWS_PAGER: 'less', AWS_PROFILE: '' },
    's3 aws-s3',
  ],
  ['s3://b', { AWS_CONFIG_FILE: 'config' }, 'aws-s3 s3'],
  ['s3://b', { AWS_SECRET_ACCESS_KEY: undefined }, 'aws-s3'],
  ['s3://b', { AWS_PROFILE: 'work' }, 'aws-s3'],
  ['s3://b', { AWS_USE_FIPS_ENDPOINT: 'true' }, 'aws-s3'],
  ['s3://b', { AWS_REQUEST_CHECKSUM_CALCULATION: 'WHEN_REQUIRED' }, 'aws-s3'],
  ['s3://b--usw2-az1--x-s3', {}, 'aws-s3'],
  ['ftp://b', {}, ''],
])('%s with keys and %j is opened by: %s', (bucket, env, expected) => {
  const adapters = packagesFor(bucket, { ...KEYS, ...env }).map(({ names }) => names.split(/[/ ]/)[1]);
  expect(adapters.join(' ')).toBe(expected);
});
