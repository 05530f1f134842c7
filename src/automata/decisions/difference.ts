/**
 * Looks for a word that one automaton accepts and another does not. The search is breadth first over words, the
 * most readable first, and antichains keep it from building the subset automaton of the second.
 */
import { stringOfUnits } from '../../core/utf16.ts';
import { type Automaton, LazyAutomaton, NO_STATE, successor } from '../model/automaton.ts';
import { Buckets } from '../model/buckets.ts';
import type { Budget } from '../model/budget.ts';
import { IntList } from '../model/int-list.ts';
import type { SetIndex } from '../model/set-index.ts';
import { align } from '../operations/align.ts';
import { SubsetRule } from '../operations/subsets.ts';
import { Antichains, NOTHING_NEW } from './antichains.ts';
import { type Spelling, spellingOf } from './spelling.ts';

const NO_WORD = -1;

/**
 * Dropping a pair for a later one of the same length keeps the answer shortest, and can save exponential work, but
 * may lose the most readable word. So it starts only once a search has seen this many pairs.
 */
const PAIRS_KEPT_IN_ORDER = 2000;

/** The words that were worth trying, as a tree. Each has the pairs that it was the first to reach. */
class WordTree {
  readonly parents = new IntList();
  readonly letters = new IntList();
  readonly sets = new IntList();
  readonly pairs = new IntList();
  /** Word `w` has `pairs[ends[w] .. ends[w + 1])`. */
  readonly ends = new IntList();

  constructor() {
    this.ends.push(0);
  }

  get size(): number {
    return this.parents.length;
  }

  /** Makes a word of the pairs that were pushed since the last one, if there are any. */
  close(parent: number, letter: number, set: number): void {
    if (this.pairs.length === this.ends.values[this.size]) return;
    this.parents.push(parent);
    this.letters.push(letter);
    this.sets.push(set);
    this.ends.push(this.pairs.length);
  }

  lettersOf(word: number): number[] {
    const letters: number[] = [];
    for (let at = word; at > 0; at = this.parents.values[at]) letters.push(this.letters.values[at]);
    return letters.reverse();
  }
}

class DifferenceSearch {
  readonly spelling: Spelling;
  private readonly left: Automaton;
  /** Deterministic. */
  private readonly right: Automaton | undefined;
  private readonly sets: SetIndex | undefined;
  private readonly budget: Budget;
  /** A letter is a symbol's place in the spelling. */
  private readonly letterOf: Int32Array;

  constructor(left: Automaton, right: Automaton | undefined, budget: Budget) {
    const rule = right === undefined || right.isDeterministic ? undefined : new SubsetRule(right, budget);
    const deterministic = rule === undefined ? right : new LazyAutomaton(rule, budget);
    [this.left, this.right] = deterministic === undefined ? [left] : align([left, deterministic], budget);
    this.sets = rule?.sets;
    this.budget = budget;
    this.spelling = spellingOf(this.left.classes);
    this.letterOf = new Int32Array(this.left.classes.count);
    this.spelling.symbols.forEach((symbol, letter) => (this.letterOf[symbol] = letter));
  }

  /** A word of letters below `letterCount`. Given `maxLength`, it is a shortest one and no longer than that. */
  find(letterCount: number, maxLength?: number): number[] | undefined {
    const { left, right } = this;
    const seen = new Antichains(this.sets, this.budget);
    const words = new WordTree();
    const moves = new Buckets(this.letterOf.length);
    let isFound = false;
    const offer = (state: number, set: number): void => {
      const pair = seen.add(state, set);
      if (pair === NOTHING_NEW) return;
      words.pairs.push(pair);
      isFound ||= left.isAccepting(state) && (set === NO_STATE || !right!.isAccepting(set));
    };

    const startSet = right?.starts[0] ?? NO_STATE;
    for (const start of left.starts) offer(start, startSet);
    if (isFound) return [];
    words.close(NO_WORD, 0, startSet);
    for (let word = 0, length = 0, lengthEnd = 0; word < words.size; word++) {
      if (word === lengthEnd) {
        if (length++ === maxLength) break;
        lengthEnd = words.size;
        seen.firstDroppable = maxLength === undefined ? 0 : Math.max(seen.pairs.size, PAIRS_KEPT_IN_ORDER);
      }
      this.gatherMoves(words, word, seen, moves);
      const from = words.sets.values[word];
      for (let i = 0; i < moves.keys.length && moves.keys.values[i] < letterCount; i++) {
        const letter = moves.keys.values[i];
        const set = from === NO_STATE ? NO_STATE : successor(right!, from, this.spelling.symbols[letter]);
        for (let move = moves.first(letter); move !== 0; move = moves.next(move))
          offer(moves.value(move), set);
        if (isFound) return [...words.lettersOf(word), letter];
        words.close(word, letter, set);
      }
    }
    return undefined;
  }

  private gatherMoves(words: WordTree, word: number, seen: Antichains, moves: Buckets): void {
    const { left, letterOf } = this;
    moves.clear();
    for (let i = words.ends.values[word]; i < words.ends.values[word + 1]; i++) {
      if (seen.isDropped(words.pairs.values[i])) continue;
      const state = seen.pairs.left(words.pairs.values[i]);
      const first = left.firstEdge(state);
      const end = left.endEdge(state);
      const { symbols, targets } = left;
      for (let edge = first; edge < end; edge++) moves.add(letterOf[symbols[edge]], targets[edge]);
      this.budget.spend(8 * (end - first));
    }
    moves.sortKeys();
  }
}

/** Whether `right` accepts every word that `left` does. Without `right`, whether `left` accepts none. */
export function isIncluded(left: Automaton, right: Automaton | undefined, budget: Budget): boolean {
  return new DifferenceSearch(left, right, budget).find(Infinity) === undefined;
}

/** A shortest string that `left` accepts and `right` does not, and a printable one if any of that length is. */
export function shortestDifference(
  left: Automaton,
  right: Automaton | undefined,
  budget: Budget,
): string | undefined {
  const search = new DifferenceSearch(left, right, budget);
  const { chars, printableCount } = search.spelling;
  let word = search.find(Infinity, Infinity);
  if (word?.some((letter) => letter >= printableCount))
    word = search.find(printableCount, word.length) ?? word;
  return word && stringOfUnits(Uint16Array.from(word, (letter) => chars[letter]));
}
