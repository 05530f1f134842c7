/** The steps of a search for a word that one automaton accepts and another does not. Its caller picks their order. */
import { type Automaton, LazyAutomaton, NO_STATE, successor } from '../model/automaton.ts';
import { Buckets } from '../../core/containers/buckets.ts';
import type { Budget } from '../model/budget.ts';
import type { SetIndex } from '../../core/containers/set-index.ts';
import { align } from '../operations/align.ts';
import { SubsetRule } from '../operations/subsets.ts';
import { Antichains, NOTHING_NEW } from './antichains.ts';
import { NO_WORD, WordTree } from './word-tree.ts';

/** Two automata over the same classes, the second made deterministic on demand. */
export interface Problem {
  readonly left: Automaton;
  readonly right: Automaton | undefined;
  /** What the states of `right` stand for, unless it was deterministic already. */
  readonly sets: SetIndex | undefined;
  readonly budget: Budget;
}

export function problemOf(left: Automaton, right: Automaton | undefined, budget: Budget): Problem {
  if (right === undefined) return { left, right, sets: undefined, budget };
  const rule = right.isDeterministic ? undefined : new SubsetRule(right, budget);
  const aligned = align([left, rule === undefined ? right : new LazyAutomaton(rule, budget)], budget);
  return { left: aligned[0], right: aligned[1], sets: rule?.sets, budget };
}

const STEPS_PER_EDGE = 8;

export class AntichainSearch {
  readonly words: WordTree = new WordTree();
  readonly seen: Antichains;
  /** The word that was found, if any. */
  found: number | undefined;
  private readonly problem: Problem;
  private readonly symbols: readonly number[];
  /** A letter is a symbol's place in `symbols`. */
  private readonly letterOf: number[];
  private readonly moves: Buckets;

  /** Starts with the empty word, as word 0. Only `symbols` are tried, and in that order. */
  constructor(problem: Problem, symbols: readonly number[]) {
    const { left, right, sets, budget } = problem;
    this.problem = problem;
    this.symbols = symbols;
    this.seen = new Antichains(sets, budget);
    this.moves = new Buckets(symbols.length);
    this.letterOf = Array<number>(left.classes.count).fill(-1);
    symbols.forEach((symbol, letter) => (this.letterOf[symbol] = letter));
    const set = right?.starts[0] ?? NO_STATE;
    for (const start of left.starts) this.offer(start, set);
    this.words.close(NO_WORD, 0, set);
  }

  /** Tries each letter after `word`, until one gives what is looked for. */
  extend(word: number): void {
    const { moves, words } = this;
    const from = words.sets.values[word];
    this.gatherMoves(word);
    for (let i = 0; i < moves.keys.length && this.found === undefined; i++) {
      const letter = moves.keys.values[i];
      const set = from === NO_STATE ? NO_STATE : successor(this.problem.right!, from, this.symbols[letter]);
      for (let move = moves.first(letter); move !== 0; move = moves.next(move))
        this.offer(moves.value(move), set);
      words.close(word, letter, set);
    }
  }

  private offer(state: number, set: number): void {
    const pair = this.seen.add(state, set);
    if (pair === NOTHING_NEW) return;
    const { left, right } = this.problem;
    this.words.pairs.push(pair);
    if (left.isAccepting(state) && (set === NO_STATE || !right!.isAccepting(set)))
      this.found = this.words.size;
  }

  private gatherMoves(word: number): void {
    const { words, seen, moves, letterOf } = this;
    const { left, budget } = this.problem;
    moves.clear();
    for (let i = words.ends.values[word]; i < words.ends.values[word + 1]; i++) {
      if (seen.isDropped(words.pairs.values[i])) continue;
      const state = seen.pairs.left(words.pairs.values[i]);
      const first = left.firstEdge(state);
      const end = left.endEdge(state);
      const { symbols, targets } = left;
      for (let edge = first; edge < end; edge++) {
        if (letterOf[symbols[edge]] >= 0) moves.add(letterOf[symbols[edge]], targets[edge]);
      }
      budget.spend(STEPS_PER_EDGE * (end - first));
    }
    moves.sortKeys();
  }
}
