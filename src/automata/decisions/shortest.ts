/** Finds a shortest counterexample to an inclusion, by a breadth-first antichain search. */
import { stringOfUnits } from '../../core/utf16.ts';
import type { Automaton } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { type Problem, problemOf, AntichainSearch } from './search.ts';
import { spellingOf } from './spelling.ts';

/**
 * Dropping a pair for a later one of the same length keeps the answer shortest, and can save exponential work, but
 * may lose the most readable word. So it starts only once a search has seen this many pairs.
 */
const PAIRS_KEPT_IN_ORDER = 2000;

/** A shortest word of at most `maxLength` letters, which are places in `symbols`. */
function searchBreadthFirst(
  problem: Problem,
  symbols: readonly number[],
  maxLength: number,
): number[] | undefined {
  const search = new AntichainSearch(problem, symbols);
  const { words, seen } = search;
  for (
    let word = 0, length = 0;
    word < words.size && length < maxLength && search.found === undefined;
    length++
  ) {
    seen.firstDroppable = Math.max(seen.pairs.size, PAIRS_KEPT_IN_ORDER);
    for (const end = words.size; word < end && search.found === undefined; word++) search.extend(word);
  }
  return search.found === undefined ? undefined : words.lettersOf(search.found);
}

/** A shortest string that `left` accepts and `right` does not, and a printable one if any of that length is. */
export function shortestDifference(
  left: Automaton,
  right: Automaton | undefined,
  budget: Budget,
): string | undefined {
  const problem = problemOf(left, right, budget);
  const { symbols, chars, printableCount } = spellingOf(problem.left.classes);
  let word = searchBreadthFirst(problem, symbols, Infinity);
  if (word?.some((letter) => letter >= printableCount)) {
    word = searchBreadthFirst(problem, symbols.slice(0, printableCount), word.length) ?? word;
  }
  return word && stringOfUnits(Uint16Array.from(word, (letter) => chars[letter]));
}
