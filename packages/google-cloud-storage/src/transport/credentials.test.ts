import { Storage } from '@google-cloud/storage';
import { expect, test } from 'vitest';
import { sendsCredentials } from './credentials.ts';

// No test here makes a request. Source: cloud.google.com/storage/docs/regional-endpoints
test.each([
  [undefined, undefined, true],
  ['https://storage.me-central2.rep.googleapis.com', undefined, true],
  ['https://us-central1-storage.googleapis.com', undefined, true],
  ['https://storage-private.p.googleapis.com', undefined, true],
  ['https://storage.me-central2.rep.googleapis.com', false, false],
  ['http://storage.me-central2.rep.googleapis.com', undefined, false],
  ['https://storage.googleapis.com.example', undefined, false],
  ['https://notgoogleapis.com', undefined, false],
  ['https://gateway.example', true, true],
])(
  'the endpoint %s with useAuthWithCustomEndpoint %s gets credentials: %s',
  (apiEndpoint, useAuthWithCustomEndpoint, expected) => {
    expect(sendsCredentials(new Storage({ apiEndpoint, useAuthWithCustomEndpoint }))).toBe(expected);
  },
);
