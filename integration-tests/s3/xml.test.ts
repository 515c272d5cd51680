// Our XML reader beside a parser that follows the standard to the letter.
import { parseXml as parseByStandard } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseXml, textElement } from '../../packages/s3/src/transport/http/xml.ts';

const RUNS = { seed: 17, numRuns: 2000 };

const name = fc.constantFrom('Key', 'a', 'ab', 's3:Size', 'x-1.y');
const space = fc.constantFrom('', ' ', '\n\t');
const content = fc.constantFrom(
  ...[
    '007',
    '1e3',
    ' ',
    '\n',
    'é😀',
    '>',
    '"',
    '&amp;',
    '&amp;lt;',
    '&lt;',
    '&apos;',
    '&#34;',
    '&#x1F600;',
    '&#13;',
  ],
  ...['<!-- <a> -->', '<![CDATA[<b>&amp;]]>', '<?pi <c> ?>'],
);
const attributes = fc
  .subarray([' xmlns="http://a/b"', " xsi:type = 'a>b'", '\nc="/"'])
  .map((list) => list.join(''));
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      name,
      attributes,
      space,
      fc.option(fc.array(fc.oneof({ maxDepth: 3 }, content, tie('element')), { maxLength: 4 })),
    )
    .map(([tag, rest, gap, inner]) =>
      inner ? `<${tag}${rest}${gap}>${inner.join('')}</${tag}${gap}>` : `<${tag}${rest}${gap}/>`,
    ),
}));
const document = fc
  .tuple(fc.constantFrom('', '<?xml version="1.0" encoding="UTF-8"?>'), space, element)
  .map((pieces) => pieces.join(''));

function simplify({ name, children }) {
  return {
    name,
    text: children.flatMap((child) => (child.type === 'text' ? child.text : [])).join(''),
    children: children.filter((child) => child.type === 'element').map(simplify),
  };
}

function outcomeOf(parse) {
  try {
    return { root: parse() };
  } catch (error) {
    return { error };
  }
}

test('a document is read as the standard reads it', () => {
  fc.assert(
    fc.property(document, (xml) => void expect(parseXml(xml)).toEqual(simplify(parseByStandard(xml).root))),
    RUNS,
  );
});

test('a document that is cut anywhere is refused', () => {
  const property = fc.property(document, fc.nat(), (xml, at) => {
    expect(() => parseXml(xml.slice(0, at % xml.length))).toThrow(SyntaxError);
  });
  fc.assert(property, RUNS);
});

test('a damaged document is refused, or read as the standard reads it', () => {
  const damage = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...'<>/&;#x"\'=!?-[] a', '</a>', '<a>'));
  // We skip comments and processing instructions unread, and take `]]>` and a repeated attribute as they come.
  const HARMLESS =
    /processing instruction|comment|Duplicate attribute|CDATA section close|Invalid character/i;
  const property = fc.property(element, fc.array(damage, { minLength: 1, maxLength: 3 }), (whole, edits) => {
    const characters = [...whole];
    for (const [at, cut, added] of edits) characters.splice(at % (characters.length + 1), cut, added);
    const xml = characters.join('');
    const ours = outcomeOf(() => parseXml(xml));
    if (ours.error) return void expect(ours.error).toBeInstanceOf(SyntaxError);
    const theirs = outcomeOf(() => simplify(parseByStandard(xml).root));
    if (theirs.error) expect(theirs.error.message.split('\n')[0]).toMatch(HARMLESS);
    else expect(ours.root).toEqual(theirs.root);
  });
  fc.assert(property, { ...RUNS, numRuns: 5000 });
});

test('text that is written is read back by the standard', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'&<>"\' \r\n\ta;#\u0085\u2028é😀', ']]>', '&amp;') });
  fc.assert(
    fc.property(texts, (text) => parseByStandard(textElement('Key', text)).root.text === text),
    RUNS,
  );
});

test('a control character is read from a reference, as S3 writes it', () => {
  expect(parseXml('<Key>a&#x1;</Key>').text).toBe('a\u0001');
});

test.each([
  '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>',
  '<a>&nbsp;</a>',
  '<a>&constructor;</a>',
  '<a>&#xD800;</a>',
  '<a>&#99999999999999999999;</a>',
  '<a/><a/>',
  '<a/>b',
  '<a/></>',
])('%s is refused', (xml) => {
  expect(() => parseXml(xml)).toThrow(SyntaxError);
});

test.each([
  ['nesting', '<a>'],
  ['attributes', ' b="c"'],
  ['spaces', ' '],
  ['a name', 'a'],
  ['references', '&#1'],
])('a megabyte of %s is refused with no overflow and no hang', (_, unit) => {
  const start = unit === '<a>' || unit === '&#1' ? '<a>' : '<a';
  expect(() => parseXml(start + unit.repeat(2 ** 20 / unit.length))).toThrow(SyntaxError);
});
