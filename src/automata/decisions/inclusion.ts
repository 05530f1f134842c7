/** Decides inclusion and emptiness by an antichain search, without determinizing. */
import { type Automaton, NO_STATE } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { Marks } from '../../core/containers/int-list.ts';
import { MinHeap } from '../../core/containers/min-heap.ts';
import { problemOf, AntichainSearch } from './search.ts';

/** Every so often the oldest word gets its turn, so that a short counterexample is never starved. */
const TURNS_PER_OLDEST = 8;

/**
 * Whether `right` accepts every word that `left` does. Without `right`, whether `left` accepts none. Words with the
 * smallest sets go first: they are the nearest to being rejected, and they make the most other words useless.
 */
export function isIncluded(left: Automaton, right: Automaton | undefined, budget: Budget): boolean {
  const problem = problemOf(left, right, budget);
  const search = new AntichainSearch(problem, [...Array(problem.left.classes.count).keys()]);
  const { words } = search;
  const sizes: number[] = [];
  const bySize = new MinHeap<number>((a, b) => (sizes[a] - sizes[b] || a - b) < 0);
  const done = new Marks();
  search.seen.firstDroppable = 0;

  for (let turn = 0, oldest = 0; oldest < words.size && search.found === undefined; turn++) {
    while (problem.sets !== undefined && sizes.length < words.size) {
      const set = words.sets.values[sizes.length];
      bySize.push(sizes.push(set === NO_STATE ? 0 : problem.sets.sizeOf(set)) - 1);
    }
    const word = (turn % TURNS_PER_OLDEST === 0 ? undefined : bySize.pop()) ?? oldest++;
    if (done.add(word)) search.extend(word);
  }
  return search.found === undefined;
}
