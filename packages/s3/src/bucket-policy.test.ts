import { expect, test } from 'vitest';
import { parsePolicy, visibilityByPolicy } from './bucket-policy.ts';

const OPEN = { Effect: 'Allow', Principal: '*', Action: 's3:GetObject', Resource: 'arn:aws:s3:::files/*' };
const FROM_OFFICE = { IpAddress: { 'aws:SourceIp': '192.0.2.0/24' } };

test.each([
  ['public', [{}]],
  ['public', [{ Principal: { AWS: ['*'] }, Action: ['s3:PutObject', 'S3:Get*'] }]],
  ['public', [{ Resource: '*', Action: '*' }]],
  ['public', [{ Resource: 'arn:aws-cn:s3:::fil?s/*/*.png' }]],
  ['public', [{}, { Effect: 'Deny', Action: 's3:PutObject' }]],
  ['private', []],
  [
    'private',
    [{ Resource: ['arn:aws:s3:::files', 'arn:aws:s3:::files/open/*', 'arn:aws:s3:::files/*.jpg'] }],
  ],
  ['private', [{ Action: 's3:ListBucket' }]],
  ['private', [{ Principal: { AWS: 'arn:aws:iam::1:root' } }, { Principal: { Service: 'cdn' } }]],
  ['private', [{}, { Effect: 'Deny' }]],
  ['private', [{ Resource: `arn:aws:s3:::${'*'.repeat(500)}x` }]],
  [undefined, [{ Condition: FROM_OFFICE }]],
  [undefined, [{}, { Effect: 'Deny', Condition: FROM_OFFICE }]],
  [undefined, [{ Action: undefined, NotAction: 's3:PutObject' }]],
  [undefined, [{ Principal: undefined, NotPrincipal: { AWS: 'someone' } }]],
  [undefined, [{ Resource: `arn:aws:s3:::files/\${aws:username}/*` }]],
])('a file is %s under statements that differ from an open one by %j', (expected, changes) => {
  const policy = parsePolicy(
    JSON.stringify({ Statement: changes.map((change) => ({ ...OPEN, ...change })) }),
  );
  expect(visibilityByPolicy(policy, 'files', 'd/a.png')).toBe(expected);
});

test('a policy may have a lone statement, and other text is no policy', () => {
  expect(parsePolicy(JSON.stringify({ Statement: OPEN }))).toEqual([OPEN]);
  for (const text of [undefined, '', '{}', 'null', '<ListBucketResult/>'])
    expect(parsePolicy(text)).toBeUndefined();
});
