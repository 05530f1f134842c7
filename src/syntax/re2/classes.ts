/** RE2's character classes, written as members of a JavaScript class under the flag `u`. */
import { CharSet } from '../../core/char-set.ts';
import { propertySet } from '../../core/unicode-properties.ts';
import { closeUnderCase } from '../standard-sets.ts';

/** A part of a class: what stands between the brackets, and its characters, which only case folding asks for. */
export interface ClassItem {
  readonly text: string;
  set(): CharSet;
}

/** Each pair of characters is a range. A single letter names the class of a backslash escape. */
const ASCII_CLASSES = new Map([
  ['d', '09'],
  ['s', '\t\n\f\r  '],
  ['w', '09AZ__az'],
  ['[:alnum:]', '09AZaz'],
  ['[:alpha:]', 'AZaz'],
  ['[:ascii:]', '\0\x7f'],
  ['[:blank:]', '\t\t  '],
  ['[:cntrl:]', '\0\x1f\x7f\x7f'],
  ['[:digit:]', '09'],
  ['[:graph:]', '!~'],
  ['[:lower:]', 'az'],
  ['[:print:]', ' ~'],
  ['[:punct:]', '!/:@[`{~'],
  ['[:space:]', '\t\r  '],
  ['[:upper:]', 'AZ'],
  ['[:word:]', '09AZ__az'],
  ['[:xdigit:]', '09AFaf'],
]);

/** By RE2's name, the JavaScript name of each property that is no general category or script, or has been looked up. */
const properties = new Map([
  ['Any', 'Any'],
  ['ASCII', 'ASCII'],
  ['Ascii', 'ASCII'],
  ['Assigned', 'Assigned'],
  ['Lc', 'LC'],
]);

const CLASS_SYNTAX = '^\\[]-/';

/** `reserved` are the characters that need a backslash. By default, those that do outside a class. */
export function spellChar(char: number, reserved: string = '^$\\.*+?()[]{}|/'): string {
  const text = String.fromCodePoint(char);
  if (char >= 9 && char <= 13) return `\\${'tnvfr'[char - 9]}`;
  // Escapes keep invisible characters readable, and two lone surrogates apart.
  if (char < 0x20 || (char >= 0x7f && char <= 0xa0) || (char >= 0xd800 && char >> 16 !== 1))
    return `\\u{${char.toString(16)}}`;
  return reserved.includes(text) ? `\\${text}` : text;
}

function spellRange(first: number, last: number): string {
  const low = spellChar(first, CLASS_SYNTAX);
  return first === last ? low : `${low}${last > first + 1 ? '-' : ''}${spellChar(last, CLASS_SYNTAX)}`;
}

function setItem(set: CharSet): ClassItem {
  const ranges = set.ranges().map(([first, last]) => spellRange(first, last));
  return { text: ranges.join(''), set: () => set };
}

export function rangeItem(first: number, last: number): ClassItem {
  return { text: spellRange(first, last), set: () => CharSet.range(first, last) };
}

const asciiItems = new Map<string, ClassItem>();

/** `name` is `d`, `s`, `w` or a POSIX class such as `[:alpha:]`. */
export function asciiItem(name: string): ClassItem | undefined {
  const pairs = asciiItems.has(name) ? undefined : ASCII_CLASSES.get(name)?.match(/../gs);
  if (pairs) {
    const item = setItem(CharSet.fromRanges(pairs.map((ends) => [ends.charCodeAt(0), ends.charCodeAt(1)])));
    asciiItems.set(name, name === 'd' || name === 'w' ? { ...item, text: `\\${name}` } : item);
  }
  return asciiItems.get(name);
}

function hostKnows(property: string): boolean {
  try {
    return new RegExp(`\\p{${property}}`, 'u').unicode;
  } catch {
    return false;
  }
}

/** A general category or a script, as named in RE2's `\p{…}`. */
export function propertyItem(name: string): ClassItem | undefined {
  if (!properties.has(name) && /^\w+$/.test(name)) {
    if (hostKnows(`gc=${name}`)) properties.set(name, name);
    else if (hostKnows(`Script=${name}`)) properties.set(name, `Script=${name}`);
  }
  const property = properties.get(name);
  return property === undefined ? undefined : { text: `\\p{${property}}`, set: () => propertySet(property) };
}

/** The characters that equal one of the `items` when case is ignored, and are not among them. */
export function otherCases(items: readonly ClassItem[]): ClassItem {
  const set = CharSet.unionOf(items.map((item) => item.set()));
  return setItem(closeUnderCase(set, true).minus(set));
}

/** All other characters. RE2 folds case first, where JavaScript's `\P{…}` folds the complement. */
export function complementOf(item: ClassItem, ignoreCase: boolean): ClassItem {
  if (ignoreCase || !/^\\[dwp]/.test(item.text))
    return setItem((ignoreCase ? closeUnderCase(item.set(), true) : item.set()).complement());
  return { text: `\\${item.text[1].toUpperCase()}${item.text.slice(2)}`, set: () => item.set().complement() };
}
