import { expect, test } from 'vitest';
import stored from '../../fixtures/object-v1.json' with { type: 'json' };
import { fromHeaders, toRecord, toResource } from './records.ts';

test('a stored object gives one record, from its resource and from its download', () => {
  expect(toRecord('report.csv', stored.resource)).toEqual({ ...stored.record, native: expect.anything() });
  expect(toRecord('report.csv', fromHeaders(stored.headers))).toEqual({
    ...stored.record,
    native: expect.anything(),
  });
});

test('writes the stored format', () => {
  expect(toResource({ attributes: stored.record }, 'q0X1mM2ZrVw').metadata).toEqual(stored.resource.metadata);
});

test.each(['private, max-age=0', 'public, max-age=3600', 'no-cache, no-store, max-age=0'])(
  "the service's default of %s is not the file's",
  (value) => expect(fromHeaders({ 'cache-control': value }).cacheControl).toBeUndefined(),
);

test('reads the UTF-8 that other tools put in metadata', () => {
  const header = Buffer.from('Straße').toString('latin1');
  expect(fromHeaders({ 'x-goog-meta-street': header }).metadata).toEqual({ street: 'Straße' });
});
