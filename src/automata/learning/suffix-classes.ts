/**
 * Myhill and Nerode's classes, as far as short suffixes can see: two prefixes are taken for the same if every suffix
 * up to a depth gets the same answer after both. Prefixes that are told apart really are in different classes.
 */
import { stringOfUnits } from '../../core/utf16.ts';
import type { Budget } from '../model/budget.ts';
import { contradiction, type Oracle } from './oracle.ts';

const BITS_PER_UNIT = 16;
const CLASS_CELLS = 24;

/** The answers for one prefix, a bit for each suffix. As a string it is compact, and can be the key of a `Map`. */
export function rowOf(oracle: Oracle, prefix: string, suffixes: readonly string[]): string {
  const units = new Uint16Array(Math.ceil(suffixes.length / BITS_PER_UNIT));
  for (let i = 0; i < suffixes.length; i++) {
    if (oracle.ask(prefix + suffixes[i])) units[i >> 4] |= 1 << (i & 15);
  }
  return stringOfUnits(units);
}

export function answerIn(row: string, suffix: number): boolean {
  return ((row.charCodeAt(suffix >> 4) >> (suffix & 15)) & 1) === 1;
}

/** All the words up to a length. With k letters, letter `a` before word `i` is word `1 + k * i + a`. */
export function suffixesUpTo(
  depth: number,
  chars: readonly string[],
  oracle: Oracle,
  budget: Budget,
): string[] {
  const { length } = chars;
  const count = length === 1 ? depth + 1 : (length ** (depth + 1) - 1) / (length - 1);
  oracle.foresee(count * (1 + length));
  budget.hold(8 * count);
  const words = [''];
  for (let i = 0; words.length < count; i++) for (const char of chars) words.push(char + words[i]);
  return words;
}

export interface SuffixClasses {
  /** The first prefix of each class, by length and then by letters. */
  readonly prefixes: string[];
  readonly rows: string[];
  /** For each class and then each letter, the class that it leads to. */
  readonly targets: number[];
}

/** @param enough Stops at this many classes, and leaves `targets` unfinished. */
export function findClasses(
  chars: readonly string[],
  suffixes: readonly string[],
  oracle: Oracle,
  budget: Budget,
  enough: number = Infinity,
): SuffixClasses {
  const prefixes: string[] = [];
  const rows: string[] = [];
  const targets: number[] = [];
  const classes = new Map<string, number>();
  const classOf = (prefix: string, row: string): number => {
    if (!classes.has(row)) {
      classes.set(row, prefixes.push(prefix) - 1);
      rows.push(row);
      budget.checkStates(rows.length);
      budget.hold(CLASS_CELLS + row.length / 2);
    }
    return classes.get(row)!;
  };

  classOf('', rowOf(oracle, '', suffixes));
  for (let from = 0; from < prefixes.length; from++) {
    // Each class that waits will need a row for each letter.
    if (enough === Infinity) oracle.foresee((prefixes.length - from) * chars.length * suffixes.length);
    for (let letter = 0; letter < chars.length && prefixes.length < enough; letter++) {
      const prefix = prefixes[from] + chars[letter];
      const row = rowOf(oracle, prefix, suffixes);
      // The two rows overlap, and those words have now been asked twice.
      for (let i = 0, longer = 1 + letter; longer < suffixes.length; i++, longer += chars.length) {
        if (answerIn(row, i) !== answerIn(rows[from], longer)) throw contradiction(prefix + suffixes[i]);
      }
      targets.push(classOf(prefix, row));
    }
  }
  return { prefixes, rows, targets };
}
