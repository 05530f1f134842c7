/** Writes a set of characters in ECMAScript's notation, as briefly as it can. */
import { CharSet, MAX_CODE_POINT, MAX_UNIT } from '../core/char-set.ts';
import { propertySet } from '../core/unicode-properties.ts';
import { DIGITS, LINE_TERMINATORS, SPACES, WORD } from './standard-sets.ts';

const CONTROL_ESCAPES: Readonly<Record<number, string>> = {
  9: '\\t',
  10: '\\n',
  11: '\\v',
  12: '\\f',
  13: '\\r',
};
const HYPHEN = 0x2d;
const SYNTAX_CHARACTERS = '^$\\.*+?()[]{}|/';
const CLASS_SYNTAX_CHARACTERS = '^\\[]-/';

/** Larger ones first. Finding a property costs milliseconds, so they are tried only on sets of many ranges. */
const PROPERTIES = ['L', 'Lu', 'Ll', 'M', 'N', 'Nd', 'P', 'S'];
const RANGES_FOR_PROPERTIES = 60;

/** Whether a character can be seen on its own, and so needs no escape to be read. */
export function isVisible(char: number): boolean {
  if (char < 0x80) return char >= 0x20 && char < 0x7f;
  return /^(?!\p{Default_Ignorable_Code_Point})[\p{L}\p{N}\p{P}\p{S}]$/u.test(String.fromCodePoint(char));
}

function printChar(char: number, unicode: boolean, reserved: string): string {
  const text = String.fromCodePoint(char);
  if (isVisible(char)) return reserved.includes(text) ? `\\${text}` : text;
  const hex = char.toString(16);
  if (char <= 0xff) return CONTROL_ESCAPES[char] ?? `\\x${hex.padStart(2, '0')}`;
  // Under `u`, two surrogates that are written as `\uXXXX` would be read as one character.
  return unicode && char >= 0xd800 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
}

function printRanges(set: CharSet, unicode: boolean): string {
  const print = (char: number): string => printChar(char, unicode, CLASS_SYNTAX_CHARACTERS);
  // A hyphen needs no escape at the end, so it goes there unless it is part of a longer range.
  const endsInHyphen = set
    .ranges()
    .some(([first, last]) => first <= HYPHEN && HYPHEN <= last && last - first < 2);
  const text = (endsInHyphen ? set.minus(CharSet.of(HYPHEN)) : set).ranges().map(([first, last]) => {
    if (first === last) return print(first);
    return last === first + 1 ? print(first) + print(last) : `${print(first)}-${print(last)}`;
  });
  return text.join('') + (endsInHyphen ? '-' : '');
}

/** What goes between the brackets: the shorthands that fit, then the ranges that are left. */
function printMembers(set: CharSet, unicode: boolean, triesProperties: boolean): string {
  const shorthands: [string, CharSet][] = [
    ['\\w', WORD],
    ['\\d', DIGITS],
    ['\\s', SPACES],
  ];
  if (triesProperties)
    shorthands.unshift(...PROPERTIES.map((name): [string, CharSet] => [`\\p{${name}}`, propertySet(name)]));
  let text = '';
  let rest = set;
  for (const [name, members] of shorthands) {
    if (members.size > set.size || !members.isSubsetOf(set)) continue;
    const smaller = rest.minus(members);
    // A shorthand must save a range, and more than the one character that earlier ones may have left of it.
    if (smaller.bounds.length >= rest.bounds.length || rest.size - smaller.size < 2) continue;
    text += name;
    rest = smaller;
  }
  return text + printRanges(rest, unicode);
}

/**
 * One atom that matches exactly `set`, such as `a`, `\d` or `[^a-z]`, in a pattern without flags or, if `unicode`,
 * with the flag `u` alone.
 */
export function printCharSet(set: CharSet, unicode: boolean): string {
  if (set.size === 1) return printChar(set.min, unicode, SYNTAX_CHARACTERS);
  const others = set.complement(unicode ? MAX_CODE_POINT : MAX_UNIT);
  if (others.equals(LINE_TERMINATORS)) return '.';
  if (others.isEmpty) return '[^]';
  const triesProperties = unicode && set.bounds.length > 2 * RANGES_FOR_PROPERTIES;
  const inside = printMembers(set, unicode, triesProperties);
  const outside = printMembers(others, unicode, triesProperties);
  const shorthand = /^\\(?:[dws]|p\{\w+\})$/;
  if (shorthand.test(inside)) return inside;
  if (shorthand.test(outside)) return `\\${outside[1].toUpperCase()}${outside.slice(2)}`;
  return outside.length < inside.length ? `[^${outside}]` : `[${inside}]`;
}
