import { quote } from '../errors/quote.ts';
import { isPlainObject, type Rule } from '../option-rules.ts';

export const METADATA: Rule = {
  expected: 'a plain object of well-formed strings, with no empty key',
  accepts: (value) => isPlainObject(value) && !Object.entries(value).some(isBadEntry),
  describe(value) {
    const entry = isPlainObject(value) ? Object.entries(value).find(isBadEntry) : undefined;
    return entry && `one in which ${quote(entry[0])} is ${quote(entry[1])}`;
  },
};

function isBadEntry([key, text]: [string, unknown]): boolean {
  return key === '' || !key.isWellFormed() || typeof text !== 'string' || !text.isWellFormed();
}
