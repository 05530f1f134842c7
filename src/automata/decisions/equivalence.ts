/**
 * Hopcroft and Karp's test. It assumes that the start states are equivalent, merges them, and follows what that
 * implies, on subset automata that are made only as far as it goes. Each step merges two classes, so there are
 * fewer steps than states.
 */
import { type Automaton, NO_STATE } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { IntList } from '../model/int-list.ts';
import { align } from '../operations/align.ts';
import { withEpsilonRestored } from '../operations/epsilon.ts';
import { lazySubsets } from '../operations/subsets.ts';
import { isIncluded } from './inclusion.ts';

/** Where sets outnumber states by this much, the subset automata are exploding, and antichains do far better. */
const SETS_PER_STATE = 8;
const FREE_SETS = 1000;

/** Union-find with path halving, over any non-negative integers. */
class DisjointSets {
  /** A parent plus one, or 0 for a root. */
  private readonly parents = new IntList();

  /** Joins the classes of two members, and says whether they were apart. */
  merge(a: number, b: number): boolean {
    const rootA = this.find(a);
    const rootB = this.find(b);
    if (rootA !== rootB) this.parents.set(Math.max(rootA, rootB), Math.min(rootA, rootB) + 1);
    return rootA !== rootB;
  }

  private find(member: number): number {
    const { parents } = this;
    let at = member;
    while (parents.get(at) !== 0) {
      parents.values[at] = parents.get(parents.values[at] - 1) || parents.values[at];
      at = parents.values[at] - 1;
    }
    return at;
  }
}

/** The answer, or `undefined` once `shouldStop` holds for the number of merges. */
function mergeStates(
  left: Automaton,
  right: Automaton,
  shouldStop: (merges: number) => boolean,
): boolean | undefined {
  const classes = new DisjointSets();
  const pending = new IntList();
  const assume = (p: number, q: number): void => {
    // The missing state is the same dead one on both sides.
    if (!classes.merge(2 * p + 2, q === NO_STATE ? 0 : 2 * q + 1)) return;
    pending.push(p);
    pending.push(q);
  };

  assume(left.starts[0], right.starts[0]);
  for (let next = 0; next < pending.length; next += 2) {
    const p = pending.values[next];
    const q = pending.values[next + 1];
    if ((p !== NO_STATE && left.isAccepting(p)) !== (q !== NO_STATE && right.isAccepting(q))) return false;
    if (shouldStop(pending.length / 2)) return undefined;
    let i = p === NO_STATE ? 0 : left.firstEdge(p);
    let j = q === NO_STATE ? 0 : right.firstEdge(q);
    const leftEnd = p === NO_STATE ? 0 : left.endEdge(p);
    const rightEnd = q === NO_STATE ? 0 : right.endEdge(q);
    while (i < leftEnd || j < rightEnd) {
      const order = i === leftEnd ? 1 : j === rightEnd ? -1 : left.symbols[i] - right.symbols[j];
      assume(order <= 0 ? left.targets[i++] : NO_STATE, order >= 0 ? right.targets[j++] : NO_STATE);
    }
  }
  return true;
}

/** Whether two automata without epsilon moves accept the same words. */
export function areEquivalent(left: Automaton, right: Automaton, budget: Budget): boolean {
  const [leftSets, rightSets] = align([lazySubsets(left, budget), lazySubsets(right, budget)], budget);
  const sources = [left, right].map(withEpsilonRestored);
  const isExploding = (merges: number): boolean =>
    merges > FREE_SETS + SETS_PER_STATE * (sources[0].stateCount + sources[1].stateCount);
  return (
    mergeStates(leftSets, rightSets, isExploding) ??
    (isIncluded(left, right, budget) && isIncluded(right, left, budget))
  );
}
