/**
 * Unicode properties, read from the host's `RegExp`. The package therefore ships no tables, and agrees with
 * the host on whichever version of Unicode it has.
 */
import { type CharRange, CharSet, MAX_CODE_POINT, MAX_UNIT } from './char-set.ts';
import { highSurrogateOf, lowSurrogateOf, stringOfUnits, widthOf } from './utf16.ts';

/** Within each stretch all characters have one length in UTF-16, and no two of them form a pair. */
const STRETCHES: readonly CharRange[] = [
  [0, 0xdbff],
  [0xdc00, MAX_UNIT],
  [0x10000, 0x1ffff],
  [0x20000, 0x3ffff],
  [0xe0000, 0xe0fff],
];

/**
 * The other code points are unassigned or for private use. In each plane they are all alike, but for the last
 * two, which are noncharacters. Asking about one of each kind saves three quarters of the work.
 */
function* uniformRanges(): Generator<CharRange> {
  for (let plane = 0x40000; plane < MAX_CODE_POINT; plane += 0x10000) {
    yield [plane === 0xe0000 ? 0xe1000 : plane, plane + 0xfffd];
    yield [plane + 0xfffe, plane + 0xffff];
  }
}

function spell(first: number, last: number): string {
  const width = first > MAX_UNIT ? 2 : 1;
  const units = new Uint16Array((last - first + 1) * width);
  for (let char = first, at = 0; char <= last; char++) {
    if (width === 2) units[at++] = highSurrogateOf(char);
    units[at++] = width === 2 ? lowSurrogateOf(char) : char;
  }
  return stringOfUnits(units);
}

const spellings = new Map<string, string>();

/** A pattern often has several properties. The strings come to a megabyte, so they are kept only for this task. */
function spelled(first: number, last: number): string {
  const key = `${first} ${last}`;
  if (spellings.size === 0) void Promise.resolve().then(() => spellings.clear());
  if (!spellings.has(key)) spellings.set(key, spell(first, last));
  return spellings.get(key)!;
}

/** The members of a class in stretches of characters that all have one length, and form no pairs. */
function membersIn(source: string, stretches: readonly CharRange[]): CharRange[] {
  const runs = new RegExp(`${source}+`, 'gu');
  return stretches.flatMap(([first, last]) => {
    const width = widthOf(first);
    return Array.from(spelled(first, last).matchAll(runs), ({ index, 0: run }): CharRange => [
      first + index / width,
      first + (index + run.length) / width - 1,
    ]);
  });
}

const known = new Map<string, CharSet>();

/**
 * The code points up to `last` that have a property, written as inside `\p{…}`.
 * Throws `SyntaxError` if the host does not know it.
 */
export function propertySet(property: string, last: number = MAX_CODE_POINT): CharSet {
  return classSet(`\\p{${property}}`, last);
}

/** The same for a class of properties and characters below U+40000, written as under the flag `u`. */
export function classSet(source: string, last: number = MAX_CODE_POINT): CharSet {
  const key = `${last} ${source}`;
  let set = known.get(key);
  if (set === undefined) {
    const upToLast = (all: Iterable<CharRange>): CharRange[] =>
      [...all].filter(([first]) => first <= last).map(([first, end]) => [first, Math.min(end, last)]);
    const member = new RegExp(`${source}+`, 'gu');
    const ranges = [
      ...membersIn(source, upToLast(STRETCHES)),
      ...upToLast(uniformRanges()).filter(([first]) => String.fromCodePoint(first).search(member) === 0),
    ];
    known.set(key, (set = CharSet.fromRanges(ranges)));
  }
  return set;
}

/** The characters of a few short ranges below U+D800 that have a property. Unlike the whole set, that is quick. */
export function propertyAmong(property: string, ranges: readonly CharRange[]): CharSet {
  const key = `${ranges.join()} ${property}`;
  if (!known.has(key)) known.set(key, CharSet.fromRanges(membersIn(`\\p{${property}}`, ranges)));
  return known.get(key)!;
}
