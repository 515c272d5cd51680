import { types } from 'node:util';

const LONGEST = 200;
const INVISIBLE = /[\u007f-\u009f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const HIDDEN_NAME = /[\\/]\.larder-fs-/;

/** Shows a user's value in a message: short, on one line, and with nothing that a terminal would obey. */
export function quote(value: unknown): string {
  if (typeof value === 'string') {
    const shown = value.length > LONGEST ? `${value.slice(0, LONGEST)}…` : value;
    return JSON.stringify(shown).replace(INVISIBLE, escapeCharacter);
  }
  if (types.isDate(value)) return Number.isNaN(value.getTime()) ? 'an invalid Date' : value.toISOString();
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'symbol') return 'a symbol';
  return typeof value === 'object' && value !== null ? kindOf(value) : String(value);
}

/** Names the class, so that a message which says "not a Promise" points to a forgotten `await`. */
function kindOf(value: object): string {
  const [, tag = 'Object'] = /^\[object (\w{1,40})\]$/.exec(Object.prototype.toString.call(value)) ?? [];
  return tag === 'Object' ? 'an object' : `${/^[AEIO]/.test(tag) ? 'an' : 'a'} ${tag}`;
}

/** Another library's error as one safe line. */
export function describeCause(cause: unknown): string {
  const message: unknown = (cause as Error | undefined)?.message;
  if (typeof message !== 'string' || message === '')
    return types.isNativeError(cause) ? cause.name : quote(cause);
  return withoutHiddenPaths(message, cause as NodeJS.ErrnoException)
    .replace(/\s+/g, ' ')
    .replace(/[\u0000-\u001f]/g, escapeCharacter)
    .replace(INVISIBLE, escapeCharacter)
    .replace(/(\bhttps?:\/\/)(?:[^\s/@]*@)?([^\s?]*)(?:\?\S*)?/g, '$1$2');
}

/** Node ends a system error with the call and its paths. That of a staging file or a lock means nothing to a user. */
function withoutHiddenPaths(message: string, { syscall }: NodeJS.ErrnoException): string {
  const start = message.indexOf(`, ${syscall} '`);
  return start >= 0 && HIDDEN_NAME.test(message.slice(start)) ? message.slice(0, start) : message;
}

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
