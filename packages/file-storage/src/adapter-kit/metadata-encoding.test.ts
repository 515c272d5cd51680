import fc from 'fast-check';
import { expect, test } from 'vitest';
import fixture from '../../fixtures/metadata-v1.json' with { type: 'json' };
import { decodeMetadata, encodeMetadata, metadataSize, newWriteId } from './metadata-encoding.ts';

const { metadata, lastModifiedMs } = fixture;
const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.stringMatching(/^(lk[_-]|larder[_-](mtime|write)?|larder64:)?[a-zA-Z0-9_= -]{0,8}$/),
);
const anyMetadata = fc.dictionary(text.filter(Boolean), text, { noNullPrototype: true });
const SPELLINGS = [
  [{}, /^[a-z][a-z0-9_-]*$/],
  [{ identifiers: true }, /^[a-z][a-z0-9_]*$/],
  [{ hyphens: true }, /^[a-z][a-z0-9-]*$/],
] as const;

test('opens the stored format, and still writes it', () => {
  expect(decodeMetadata(fixture.headers)).toEqual({ metadata, lastModifiedMs });
  expect(decodeMetadata(fixture.identifiers)).toEqual({ metadata, lastModifiedMs });
  expect(decodeMetadata(fixture.hyphens)).toEqual({ metadata, lastModifiedMs });
  expect(encodeMetadata(metadata, { lastModifiedMs, hyphens: true })).toEqual(fixture.hyphens);
  expect(encodeMetadata(metadata, { lastModifiedMs })).toEqual(fixture.headers);
  expect(encodeMetadata(metadata, { lastModifiedMs, identifiers: true })).toEqual(fixture.identifiers);
});

test('any metadata comes back through case-blind ASCII headers, within its stated size', () => {
  fc.assert(
    fc.property(anyMetadata, fc.constantFrom(...SPELLINGS), (given, [encoding, name]) => {
      const stored = Object.entries(encodeMetadata(given, encoding));
      for (const [key, value] of stored) {
        expect(key).toMatch(name);
        expect(value).toMatch(/^[!-~]+( [!-~]+)*$/);
      }
      expect(stored.flat().join('').length).toBeLessThanOrEqual(metadataSize(given));
      expect(Object.entries(decodeMetadata(Object.fromEntries(stored)).metadata).sort()).toEqual(
        Object.entries(given).sort(),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("another tool's entries stay as they are, even where they look encoded", () => {
  const foreign = { lk_abc: 'larder64:not base64', lk__ff: 'x', Mixed: 'Case', larder_mtime: 'soon' };
  expect(decodeMetadata(foreign)).toEqual({ metadata: foreign, lastModifiedMs: undefined });
});

test('a write id is kept apart from the metadata, and fits beside the most that is allowed', () => {
  const full = { a: 'x'.repeat(1999) };
  const own = { lastModifiedMs: Date.UTC(2099, 11), writeId: newWriteId() };
  const stored = encodeMetadata(full, own);
  expect(decodeMetadata(stored)).toEqual({ metadata: full, ...own });
  expect(Object.entries(stored).flat().join('').length).toBeLessThanOrEqual(2048);
  expect(newWriteId()).not.toBe(own.writeId);
});

test('as identifiers, the names that an XML parser refuses are escaped', () => {
  const given = { constructor: 'a', prototype: 'b' };
  const stored = encodeMetadata(given, { identifiers: true });
  expect(Object.keys(stored)).toEqual(['lk_constructor', 'lk_prototype']);
  expect(Object.entries(decodeMetadata(stored).metadata)).toEqual(Object.entries(given));
});

test("a copy keeps its source's entries as they were stored, unless it changes them", () => {
  const foreign = { user_id: '7', 'exif.model': 'X100', Owner: 'Zoë', title: '=?UTF-8?B?w6k=?=' };
  const source = { ...foreign, larder_mtime: '1', larder_write: 'id' };
  const read = decodeMetadata(source).metadata;
  expect(encodeMetadata(read, { source, hyphens: true })).toEqual(foreign);
  expect(encodeMetadata({ user_id: '8', title: read.title }, { source, hyphens: true })).toEqual({
    'lk-user-5fid': '8',
    title: foreign.title,
  });
  const bothCases = { Owner: 'Zoë', owner: 'ada' };
  expect(encodeMetadata(bothCases, { source })).toEqual(encodeMetadata(bothCases));
});
