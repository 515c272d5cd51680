import { expect, test } from 'vitest';
import { encodeContentDisposition, formatContentDisposition } from './headers.ts';

const ENCODED = `attachment; filename="_ _x_ _.pdf"; filename*=UTF-8''%C3%A9%20%22x%22%20%E5%80%89.pdf`;

test('a plain name needs no second form', () => {
  expect(formatContentDisposition('inline', 'a b.pdf')).toBe('inline; filename="a b.pdf"');
});

test('any other name gets a fallback and the RFC 8187 form', () => {
  expect(formatContentDisposition('attachment', 'é "x" 倉.pdf')).toBe(ENCODED);
  expect(formatContentDisposition('attachment', "é'(*).txt")).toContain("UTF-8''%C3%A9%27%28%2A%29.txt");
  expect(formatContentDisposition('attachment', 'a\r\nb')).toBe(
    `attachment; filename="a__b"; filename*=UTF-8''a%0D%0Ab`,
  );
});

test.each(['attachment; filename="é "x" 倉.pdf"', 'attachment;filename="é \\"x\\" 倉.pdf"', ENCODED])(
  'encodes %s',
  (header) => {
    expect(encodeContentDisposition(header)).toBe(ENCODED);
  },
);

test('refuses other text that is not ASCII', () => {
  expect(() => encodeContentDisposition('attachment; note=é')).toThrow(/printable ASCII/);
});
