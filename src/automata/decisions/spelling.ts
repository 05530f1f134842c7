/** Which character stands for a class in an example, and which classes are tried first. */
import type { AlphabetClasses } from '../../core/alphabet-classes.ts';
import { type CharRange, CharSet } from '../../core/char-set.ts';

/** From the most readable on: small letters, digits, capitals, punctuation, the space, and other scripts. */
const PRINTABLE: readonly CharRange[] = [
  [0x61, 0x7a],
  [0x30, 0x39],
  [0x41, 0x5a],
  [0x21, 0x7e],
  [0x20, 0x20],
  [0xa1, 0xac],
  [0xae, 0x2ff],
  [0x370, 0x167f],
  [0x1681, 0x1fff],
  [0x2010, 0x2027],
  [0x2030, 0x205e],
  [0x2070, 0x2fff],
  [0x3001, 0xd7ff],
];
/** Then the line feed, the best known of the others, and a pair of surrogates that makes a smiling face. */
const PREFERRED: readonly CharRange[] = [
  ...PRINTABLE,
  [0x0a, 0x0a],
  [0x09, 0x0d],
  [0xd83d, 0xd83d],
  [0xde00, 0xde00],
];
const TIER_SIZE = 0x200000;

function isPrintable(score: number): boolean {
  return score < PRINTABLE.length * TIER_SIZE;
}

/** Lower is better. It is a character's tier, then the character. */
function bestScore({ bounds }: CharSet): number {
  for (let tier = 0; tier < PREFERRED.length; tier++) {
    const [first, last] = PREFERRED[tier];
    for (let i = 0; i < bounds.length && bounds[i] <= last; i += 2) {
      if (bounds[i + 1] > first) return tier * TIER_SIZE + Math.max(first, bounds[i]);
    }
  }
  return PREFERRED.length * TIER_SIZE + bounds[0];
}

/** The member of a set that is easiest to read. */
export function readableCharacter(set: CharSet): number {
  return bestScore(set) % TIER_SIZE;
}

const ASCII: readonly CharRange[] = [[0x20, 0x7e]];
const LATIN_LETTERS: readonly CharRange[] = [[0xc0, 0x17f]];

/** The members of a set that test data should use: those of ASCII, or else Latin letters, or else any that print. */
export function printablePart(set: CharSet): CharSet {
  const parts = [ASCII, LATIN_LETTERS, PRINTABLE].map((ranges) => set.intersect(CharSet.fromRanges(ranges)));
  return parts.find((part) => !part.isEmpty) ?? CharSet.empty;
}

/** Puts shorter strings first, then printable ones, then those with the more readable characters. */
export function byLengthThenReadability(left: string, right: string): number {
  if (left.length !== right.length) return left.length - right.length;
  const [ours, theirs] = [left, right].map((word) =>
    word.split('').map((unit) => bestScore(CharSet.from(unit))),
  );
  const at = ours.findIndex((score, i) => score !== theirs[i]);
  return (
    Number(theirs.every(isPrintable)) - Number(ours.every(isPrintable)) ||
    (at < 0 ? 0 : ours[at] - theirs[at])
  );
}

export interface Spelling {
  /** The symbols, the most readable first. */
  readonly symbols: readonly number[];
  /** The character for each place in `symbols`. */
  readonly chars: readonly number[];
  /** How many of `symbols`, from the first, have a printable character. */
  readonly printableCount: number;
}

export function spellingOf(classes: AlphabetClasses): Spelling {
  const scores = Array.from({ length: classes.count }, (_, symbol) => bestScore(classes.setOf(symbol)));
  const symbols = scores.map((_, symbol) => symbol).sort((a, b) => scores[a] - scores[b]);
  return {
    symbols,
    chars: symbols.map((symbol) => scores[symbol] % TIER_SIZE),
    printableCount: scores.filter(isPrintable).length,
  };
}
