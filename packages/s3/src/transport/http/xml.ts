/**
 * A strict reader for the XML that S3 sends. Text is kept exactly, since a key may look like a number or end in a space.
 * A document that is cut short is refused, and so is a DOCTYPE, whose entities could expand without bound.
 */

export interface XmlElement {
  readonly name: string;
  text: string;
  readonly children: XmlElement[];
}

const NAME = '[A-Za-z_][\\w:.-]*';
const SPACE = '[ \\t\\r\\n]';
/** Most of a listing is elements that hold only text, so they are matched in one step. */
const LEAF = new RegExp(`<(${NAME})>([^<]*)</\\1>`, 'y');
const START_TAG = new RegExp(`<(${NAME})`, 'y');
const ATTRIBUTE = new RegExp(`${SPACE}+${NAME}${SPACE}*=${SPACE}*(?:"[^<"]*"|'[^<']*')`, 'y');
const START_TAG_END = new RegExp(`${SPACE}*(/?)>`, 'y');
const END_TAG = new RegExp(`</(${NAME})${SPACE}*>`, 'y');
const BLANK = new RegExp(`^${SPACE}*$`);
const REFERENCE = /&(?:(amp|lt|gt|quot|apos);|#(\d+);|#x([\dA-Fa-f]+);)?/g;
const QUOTE = /&(?:quot|#34);/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Shared by all leaves, which are never open and so never gain a child. */
const NO_CHILDREN: XmlElement[] = [];

/** Gives the root element, or throws a `SyntaxError`. It takes linear time, and no stack. */
export function parseXml(xml: string): XmlElement {
  const document: XmlElement = { name: '', text: '', children: [] };
  const parents: XmlElement[] = [];
  let open = document;
  let at = 0;

  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(xml);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const takeBetween = (start: string, end: string): string => {
    const endsAt = xml.indexOf(end, at + start.length);
    if (endsAt < 0) fail('is cut short');
    const inner = xml.slice(at + start.length, endsAt);
    at = endsAt + end.length;
    return inner;
  };

  while (at < xml.length) {
    if (xml[at] !== '<') {
      const next = xml.indexOf('<', at);
      const text = xml.slice(at, next < 0 ? undefined : next);
      if (open === document && !BLANK.test(text)) fail('has text outside its root');
      open.text += decode(text);
      at += text.length;
    } else if (xml[at + 1] === '/') {
      if (take(END_TAG)?.[1] !== open.name) fail('has an end tag that matches no start tag');
      open = parents.pop() as XmlElement;
    } else if (xml[at + 1] === '?') {
      takeBetween('<?', '?>');
    } else if (xml[at + 1] === '!') {
      if (xml.startsWith('<!--', at)) takeBetween('<!--', '-->');
      else if (open !== document && xml.startsWith('<![CDATA[', at))
        open.text += takeBetween('<![CDATA[', ']]>');
      else fail('has a DOCTYPE or another declaration');
    } else {
      const leaf = take(LEAF);
      if (leaf) {
        open.children.push({
          name: leaf[1] as string,
          text: decode(leaf[2] as string),
          children: NO_CHILDREN,
        });
        continue;
      }
      const start = take(START_TAG) ?? fail('has a malformed tag');
      const element: XmlElement = { name: start[1] as string, text: '', children: [] };
      open.children.push(element);
      // S3 says nothing in an attribute that Larder needs, so they are only checked.
      for (let found = take(ATTRIBUTE); found; found = take(ATTRIBUTE)) decode(found[0]);
      const end = take(START_TAG_END) ?? fail('has a malformed tag');
      if (end[1] === '/') continue;
      parents.push(open);
      open = element;
    }
  }
  const [root, second] = document.children;
  if (open !== document || !root) fail('is cut short');
  return second ? fail('has two roots') : root;
}

function decode(text: string): string {
  if (!text.includes('&')) return text;
  // Every etag of a listing has its quotes escaped, and nothing else.
  const unquoted = text.replace(QUOTE, '"');
  if (!unquoted.includes('&')) return unquoted;
  return text.replace(REFERENCE, (_, name?: string, decimal?: string, hex?: string) => {
    if (name) return ENTITIES[name] as string;
    // XML 1.0 forbids control characters even as references, but S3 writes those of a key so.
    const code = Number(decimal ?? `0x${hex}`);
    const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isCharacter ? String.fromCodePoint(code) : fail('has an unknown entity');
  });
}

function fail(problem: string): never {
  throw new SyntaxError(`The XML ${problem}`);
}

export function childOf(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((child) => child.name === name);
}

export function textOf(element: XmlElement | undefined, name: string): string | undefined {
  return childOf(element, name)?.text;
}

/** An element that holds a text, or nothing if there is none. Line ends are escaped, or a parser would change them. */
export function textElement(name: string, text: string | number | undefined): string {
  if (text === undefined) return '';
  const escaped = String(text).replace(
    /[&<>\r\n\u0085\u2028]/g,
    (mark) => ESCAPES[mark] ?? `&#${mark.charCodeAt(0)};`,
  );
  return `<${name}>${escaped}</${name}>`;
}
