/** Spells a pattern's required literals as keywords, for a search that ignores case. */
import { simpleFolding } from '../../core/case-folding.ts';
import type { CharSet } from '../../core/char-set.ts';
import type { Expression } from '../../syntax/expression.ts';
import { type LiteralRules, type Needle, requiredLiterals } from '../analysis/literals.ts';

/** Every match holds at least one of these words. */
export type Clause = readonly string[];

/** A single letter occurs in nearly every text. Words longer than the longest are hardly rarer. */
const SHORTEST_WORD = 2;
const LONGEST_WORD = 12;
/** The chance of any one letter is taken as one in this many. */
const LETTERS = 8;
const MOST_SPELLINGS = 16;
const MOST_CLAUSES = 3;
/** A longer clause is not compared with others, and so stands alone. */
const LONG_CLAUSE = 64;

const known = /* @__PURE__ */ new WeakMap<CharSet, readonly string[]>();

/** One letter for each group of `units` that differ only by case. */
function lettersOf(units: CharSet): readonly string[] {
  let letters = known.get(units);
  if (letters === undefined) {
    const chars = units.size > MOST_SPELLINGS ? [] : [...units];
    const least = chars.map((char) => String.fromCharCode(simpleFolding().variants(char)[0]));
    known.set(units, (letters = [...new Set(least)]));
  }
  return letters;
}

/** How many columns of `needle` are worth spelling out. */
function usefulLength(needle: Needle): number {
  let length = 0;
  for (let spellings = 1; length < Math.min(needle.length, LONGEST_WORD); length++) {
    const { length: count } = lettersOf(needle[length]);
    spellings *= count;
    if (count === 0 || spellings > MOST_SPELLINGS) break;
  }
  while (length > SHORTEST_WORD + 1 && lettersOf(needle[length - 1]).length > 1) length--;
  return length;
}

function wordsOf(needles: readonly Needle[]): Clause {
  const all = new Set<string>();
  for (const needle of needles) {
    let words = [''];
    for (let i = 0, length = usefulLength(needle); i < length; i++) {
      const letters = lettersOf(needle[i]);
      if (letters.length > 1) words = words.flatMap((word) => letters.map((letter) => word + letter));
      else for (let k = 0; k < words.length; k++) words[k] += letters[0];
    }
    // Half a pair could be folded along with its other half in the text, and then be missed.
    for (const word of words) all.add(word.isWellFormed() ? word : word.split(/\p{Cs}/u)[0]);
  }
  const words = [...all];
  if (words.length > LONG_CLAUSE) return words;
  return words.filter((word) => !words.some((part) => part !== word && word.includes(part)));
}

/** How often the words would occur at a position. */
export function frequency(words: Clause): number {
  return words.reduce((sum, { length }) => sum + (length < SHORTEST_WORD ? Infinity : LETTERS ** -length), 0);
}

function implies(stronger: Clause, weaker: Clause): boolean {
  return stronger.every((word) => weaker.some((part) => word.includes(part)));
}

/** A few clauses that all hold of every match, the rarest first. */
export function requiredWords(expression: Expression): Clause[] {
  const spelled = new Map<readonly Needle[], Clause>();
  const rules: LiteralRules = {
    largestSet: 10,
    costOf: ({ needles }) =>
      needles.some(({ length }) => length < SHORTEST_WORD)
        ? Infinity
        : frequency(spelled.set(needles, wordsOf(needles)).get(needles)!),
  };
  const clauses: Clause[] = [];
  for (const { needles } of requiredLiterals(expression, rules)) {
    const words = spelled.get(needles)!;
    if (clauses.some((other) => Math.max(other.length, words.length) > LONG_CLAUSE || implies(other, words)))
      continue;
    if (clauses.push(words) === MOST_CLAUSES) break;
  }
  return clauses;
}
