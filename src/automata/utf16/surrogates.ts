/** How sets of code points look in UTF-16. */
import { AlphabetClasses } from '../../core/alphabet-classes.ts';
import { type CharRange, CharSet, MAX_CODE_POINT, MAX_UNIT } from '../../core/char-set.ts';
import {
  highSurrogateOf,
  isHighSurrogate,
  isLowSurrogate,
  joinSurrogates,
  lowSurrogateOf,
} from '../../core/utf16.ts';
import type { Table } from '../model/table.ts';
import { setsOf } from '../operations/align.ts';

const LAST_LOW = 0xdfff;

export const everyUnit = (): CharSet => CharSet.range(0, MAX_UNIT);
export const highSurrogates = (): CharSet => CharSet.range(0xd800, 0xdbff);
export const lowSurrogates = (): CharSet => CharSet.range(0xdc00, LAST_LOW);

/** Whether a set means the same as code points and as units: it has no surrogate and nothing astral. */
export function isPlain(set: CharSet): boolean {
  return set.max < 0xd800 || (set.max <= MAX_UNIT && !set.intersects(CharSet.range(0xd800, LAST_LOW)));
}

export function readsOnlyPlain(table: Table): boolean {
  return table.usedSymbols().every((symbol) => isPlain(table.classes.setOf(symbol)));
}

/** The same table as one over units or over code points, for a table that `readsOnlyPlain`. */
export function reinterpret(table: Table, last: number): Table {
  // Classes are numbered by least character, so adding or dropping astral ones renumbers no other.
  const sets = setsOf(table.classes).filter((set) => set.min <= MAX_UNIT);
  const units = everyUnit();
  const classes = new AlphabetClasses(
    sets.map((set) => (set.max > MAX_UNIT ? set.intersect(units) : set)),
    last,
  );
  return table.with({ classes });
}

/** Any of `highs` followed by any of `lows`. */
export interface PairSet {
  readonly highs: CharSet;
  readonly lows: CharSet;
}

/** The astral members of `set` as surrogate pairs. No high surrogate is in two of the results. */
export function pairSetsOf(set: CharSet): PairSet[] {
  const lowsAfter = new Map<number, CharRange[]>();
  const fullHighs: CharRange[] = [];
  for (const [first, last] of set.intersect(CharSet.range(MAX_UNIT + 1, MAX_CODE_POINT)).ranges()) {
    for (let char = first; char <= last;) {
      const high = highSurrogateOf(char);
      const fullBlocks = char % 0x400 === 0 ? (last + 1 - char) >> 10 : 0;
      const end =
        fullBlocks > 0 ? char + fullBlocks * 0x400 - 1 : Math.min(last, joinSurrogates(high, LAST_LOW));
      const lows: CharRange = [lowSurrogateOf(char), lowSurrogateOf(end)];
      if (fullBlocks > 0) fullHighs.push([high, highSurrogateOf(end)]);
      else if (!lowsAfter.get(high)?.push(lows)) lowsAfter.set(high, [lows]);
      char = end + 1;
    }
  }
  const pairSets = new Map<string, PairSet>();
  for (const [high, ranges] of lowsAfter) {
    const lows = CharSet.fromRanges(ranges);
    const highs = CharSet.of(high).union(pairSets.get(lows.key)?.highs ?? CharSet.empty);
    pairSets.set(lows.key, { highs, lows });
  }
  const full = fullHighs.length > 0 ? [{ highs: CharSet.fromRanges(fullHighs), lows: lowSurrogates() }] : [];
  return [...full, ...pairSets.values()];
}

/** The code points that the pairs spell. */
export function codePointsOf({ highs, lows }: PairSet): CharSet {
  const ranges: CharRange[] = [];
  const lowRanges = lows.ranges();
  for (const high of highs) {
    for (const [first, last] of lowRanges)
      ranges.push([joinSurrogates(high, first), joinSurrogates(high, last)]);
  }
  return CharSet.fromRanges(ranges);
}

export type UnitKind = 'high' | 'low' | 'other';

/** The kind of each class, in a partition that keeps the two kinds of surrogate apart from the rest. */
export function kindsOf(classes: AlphabetClasses): UnitKind[] {
  return Array.from({ length: classes.count }, (_, symbol) => {
    const char = classes.setOf(symbol).min;
    if (char > MAX_UNIT) return 'other';
    return isHighSurrogate(char) ? 'high' : isLowSurrogate(char) ? 'low' : 'other';
  });
}
