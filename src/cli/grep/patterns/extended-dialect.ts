/**
 * grep reads patterns as JavaScript does under the flag `u`, so that a character is a character. That syntax is
 * strict, and this restores what people type at a shell: POSIX classes, `\<` and `\>`, any escaped punctuation,
 * and braces, brackets and hyphens that can only stand for themselves.
 */
import { UnsupportedError } from '../../../index.ts';
import { WORD_CLASS } from '../../../internal.ts';

const GRAPHIC = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}';
export const POSIX_CLASSES: ReadonlyMap<string, string> = new Map([
  ['alpha', '\\p{Alphabetic}'],
  ['digit', '\\d'],
  ['alnum', '\\p{Alphabetic}\\d'],
  ['upper', '\\p{Uppercase}'],
  ['lower', '\\p{Lowercase}'],
  ['space', '\\s'],
  ['blank', '\\t\\p{Zs}'],
  ['punct', '\\p{P}\\p{S}'],
  ['cntrl', '\\p{Cc}'],
  ['xdigit', '\\p{ASCII_Hex_Digit}'],
  ['graph', GRAPHIC],
  ['print', `${GRAPHIC}\\p{Zs}`],
]);

const ESCAPE = /\\[pPu]\{[^}]*\}|\\[^]/u.source;
const POSIX_ITEM = /\[:[a-z]+:\]|\[=[^\]]+=\]|\[\.[^\]]+\.\]/u.source;
const CLASS_ITEM = new RegExp(`${POSIX_ITEM}|${ESCAPE}|[^]`, 'uy');
const TOKEN = new RegExp(`${ESCAPE}|\\{\\d*,\\d+\\}|\\{\\d+,?\\}|[^]`, 'uy');

export function escapeLiteral(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function tokenAt(reader: RegExp, pattern: string, at: number): string {
  reader.lastIndex = at;
  return reader.exec(pattern)![0];
}

function plainEscape(token: string): string {
  return /^\\[^\da-zA-Z\\^$.*+?()[\]{}|]$/u.test(token)
    ? `\\u{${token.codePointAt(1)!.toString(16)}}`
    : token;
}

function classItem(item: string, at: number): string {
  if (item.length < 3 || item[0] !== '[') return plainEscape(item);
  const members = item[1] === ':' ? POSIX_CLASSES.get(item.slice(2, -2)) : undefined;
  if (members === undefined) throw new UnsupportedError(`POSIX class ${item}`, at);
  return members;
}

/** Reads the class that opens at `start`, and returns it with the offset after it. */
function readClass(pattern: string, start: number): [string, number] {
  // A `]` that comes first is a member, as in POSIX. Only if no other follows is it JavaScript's `[^]`.
  const opening = /^\^?\](?=[^]*\])/.exec(pattern.slice(start + 1))?.[0] ?? '';
  const items = [...opening].map((char) => (char === ']' ? '\\]' : char));
  let at = start + 1 + opening.length;
  while (at < pattern.length && pattern[at] !== ']') {
    const item = tokenAt(CLASS_ITEM, pattern, at);
    items.push(classItem(item, at));
    at += item.length;
  }
  const name = /^:([a-z]+):$/.exec(items.join(''))?.[1];
  if (name !== undefined && POSIX_CLASSES.has(name)) {
    throw new UnsupportedError(`POSIX class [:${name}:] outside brackets`, start, `write [[:${name}:]]`);
  }
  if (pattern[at] === ']' && items.length === 0)
    throw new UnsupportedError('empty class []', start, 'for the brackets themselves write \\[\\]');
  const isSet = (item: string = ''): boolean => /\\[dDsSwWpP]/.test(item);
  const body = items.map((item, i) =>
    item === '-' && (isSet(items[i - 1]) || isSet(items[i + 1])) ? '\\-' : item,
  );
  return [`[${body.join('')}${pattern.slice(at, at + 1)}`, at + 1];
}

function outsideClass(token: string): string {
  if (token === '\\<') return `(?<!${WORD_CLASS})(?=${WORD_CLASS})`;
  if (token === '\\>') return `(?<=${WORD_CLASS})(?!${WORD_CLASS})`;
  if (token.startsWith('{,')) return `{0${token.slice(1)}`;
  return '{}]'.includes(token) ? `\\${token}` : plainEscape(token);
}

export function toStrictSyntax(pattern: string): string {
  let strict = '';
  for (let at = 0; at < pattern.length;) {
    const token = tokenAt(TOKEN, pattern, at);
    const [piece, next] = token === '[' ? readClass(pattern, at) : [outsideClass(token), at + token.length];
    strict += piece;
    at = next;
  }
  return strict;
}
