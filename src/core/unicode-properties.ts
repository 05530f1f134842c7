/**
 * Unicode properties, read from the host's `RegExp`. The package therefore ships no tables, and agrees with
 * the host on whichever version of Unicode it has.
 */
import { type CharRange, CharSet, MAX_CODE_POINT, MAX_UNIT } from './char-set.ts';
import { highSurrogateOf, lowSurrogateOf, stringOfUnits } from './utf16.ts';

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

let spellings: WeakRef<Map<string, string>> | undefined;

/** A pattern often has several properties. The strings come to a megabyte, so they are kept only weakly. */
function spelled(first: number, last: number): string {
  const texts = spellings?.deref() ?? new Map<string, string>();
  spellings = new WeakRef(texts);
  const key = `${first} ${last}`;
  if (!texts.has(key)) texts.set(key, spell(first, last));
  return texts.get(key)!;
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
    const runs = new RegExp(`${source}+`, 'gu');
    const ranges: CharRange[] = [];
    for (const [first, stretchLast] of STRETCHES) {
      if (first > last) break;
      const width = first > MAX_UNIT ? 2 : 1;
      for (const { index, 0: run } of spelled(first, Math.min(stretchLast, last)).matchAll(runs)) {
        ranges.push([first + index / width, first + (index + run.length) / width - 1]);
      }
    }
    for (const [first, rangeLast] of uniformRanges()) {
      if (first <= last && String.fromCodePoint(first).search(runs) === 0)
        ranges.push([first, Math.min(rangeLast, last)]);
    }
    known.set(key, (set = CharSet.fromRanges(ranges)));
  }
  return set;
}
