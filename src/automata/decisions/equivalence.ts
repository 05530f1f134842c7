/**
 * Hopcroft and Karp's test. It assumes that the start states are equivalent, merges them, and follows what that
 * implies, on subset automata that are made only as far as it goes. Each step merges two classes, so there are
 * fewer steps than states.
 */
import type { AlphabetClasses } from '../../core/alphabet-classes.ts';
import { int32s } from '../../core/small-arrays.ts';
import { type Automaton, NO_STATE } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { DisjointSets } from '../../core/containers/disjoint-sets.ts';
import { IntList } from '../../core/containers/int-list.ts';
import { PairIndex } from '../../core/containers/pair-index.ts';
import { withEpsilonRestored } from '../operations/epsilon.ts';
import { lazySubsets } from '../operations/subsets.ts';
import { isIncluded } from './inclusion.ts';

/** Where sets outnumber states by this much, the subset automata are exploding, and antichains do far better. */
const SETS_PER_STATE = 8;
const FREE_SETS = 1000;

function emptyLists(count: number): number[][] {
  const lists = [];
  while (lists.length < count) lists.push([]);
  return lists;
}

/** For each class of one partition, the classes of the other that share a character with it, and the same the other way. */
function partnersOf(left: AlphabetClasses, right: AlphabetClasses): [number[][], number[][]] {
  const [ofLeft, ofRight] = [emptyLists(left.count), emptyLists(right.count)];
  const met = new PairIndex();
  for (let i = 0, j = 0; i < left.runClasses.length;) {
    const a = left.runClasses[i];
    const b = right.runClasses[j];
    if (met.size === met.idOf(a, b)) {
      ofLeft[a].push(b);
      ofRight[b].push(a);
    }
    const order = left.runStarts[i + 1] - right.runStarts[j + 1];
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return [ofLeft, ofRight];
}

/** One of the two deterministic automata, with the edges of one state spread out by symbol. */
class Side {
  readonly automaton: Automaton;
  readonly partners: readonly (readonly number[])[];
  readonly targets: Int32Array;
  first = 0;
  end = 0;

  constructor(automaton: Automaton, partners: readonly (readonly number[])[]) {
    this.automaton = automaton;
    this.partners = partners;
    this.targets = int32s(partners.length).fill(NO_STATE);
  }

  isAccepting(state: number): boolean {
    return state !== NO_STATE && this.automaton.isAccepting(state);
  }

  moveTo(state: number): void {
    const { automaton, targets } = this;
    for (let edge = this.first; edge < this.end; edge++) targets[automaton.symbols[edge]] = NO_STATE;
    this.first = state === NO_STATE ? 0 : automaton.firstEdge(state);
    this.end = state === NO_STATE ? 0 : automaton.endEdge(state);
    for (let edge = this.first; edge < this.end; edge++)
      targets[automaton.symbols[edge]] = automaton.targets[edge];
  }
}

/** The answer, or `undefined` once `shouldStop` holds for the number of merges. */
function mergeStates(left: Side, right: Side, shouldStop: (merges: number) => boolean): boolean | undefined {
  const classes = new DisjointSets();
  const pending = new IntList();
  const assume = (p: number, q: number): void => {
    // The missing state is the same dead one on both sides.
    if (!classes.merge(2 * p + 2, q === NO_STATE ? 0 : 2 * q + 1)) return;
    pending.push(p);
    pending.push(q);
  };

  assume(left.automaton.starts[0], right.automaton.starts[0]);
  for (let next = 0; next < pending.length; next += 2) {
    if (left.isAccepting(pending.values[next]) !== right.isAccepting(pending.values[next + 1])) return false;
    if (shouldStop(pending.length / 2)) return undefined;
    left.moveTo(pending.values[next]);
    right.moveTo(pending.values[next + 1]);
    for (let edge = left.first; edge < left.end; edge++) {
      const a = left.automaton.symbols[edge];
      for (const b of left.partners[a]) assume(left.targets[a], right.targets[b]);
    }
    for (let edge = right.first; edge < right.end; edge++) {
      const b = right.automaton.symbols[edge];
      for (const a of right.partners[b]) if (left.targets[a] === NO_STATE) assume(NO_STATE, right.targets[b]);
    }
  }
  return true;
}

/** Whether two automata without epsilon moves accept the same words. */
export function areEquivalent(left: Automaton, right: Automaton, budget: Budget): boolean {
  const [ofLeft, ofRight] = partnersOf(left.classes, right.classes);
  const leftSets = new Side(lazySubsets(left, budget), ofLeft);
  const rightSets = new Side(lazySubsets(right, budget), ofRight);
  const sources = [left, right].map(withEpsilonRestored);
  const isExploding = (merges: number): boolean =>
    merges > FREE_SETS + SETS_PER_STATE * (sources[0].stateCount + sources[1].stateCount);
  return (
    mergeStates(leftSets, rightSets, isExploding) ??
    (isIncluded(left, right, budget) && isIncluded(right, left, budget))
  );
}
