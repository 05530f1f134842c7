/**
 * What a search for a word in one automaton and not in another has already seen. A pair is a state of the first
 * and the set of states that the second is in. A smaller set rejects more words, so once a pair has been seen,
 * the same state with any larger set can find nothing new.
 */
import { NO_STATE } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { Marks } from '../../core/containers/int-list.ts';
import { PairIndex } from '../../core/containers/pair-index.ts';
import type { SetIndex } from '../../core/containers/set-index.ts';
import { SetOrder, SUBSET, SUPERSET } from './set-order.ts';

/**
 * How many sets a state remembers for pruning. Forgetting one is safe, since no pair is visited twice, and it keeps
 * the search linear where the sets are all incomparable.
 */
const LONGEST_CHAIN = 256;

export const NOTHING_NEW = -1;

export class Antichains {
  /** Pairs from this number on are dropped when one with a smaller set turns up. */
  firstDroppable: number = Infinity;
  /** Every pair that was offered, as a state and a set. */
  readonly pairs: PairIndex = new PairIndex();
  private readonly order: SetOrder | undefined;
  private readonly budget: Budget;
  /** For each state, its pairs whose sets are minimal. */
  private readonly chains: (number[] | undefined)[] = [];
  private readonly dropped = new Marks();
  private readonly hasEmptySet = new Marks();

  /** Without `sets`, the second automaton is deterministic, and only its dead state is smaller than another. */
  constructor(sets: SetIndex | undefined, budget: Budget) {
    this.order = sets && new SetOrder(sets, budget);
    this.budget = budget;
  }

  /** The number of a pair that can lead to something new, or else `NOTHING_NEW`. `NO_STATE` is the empty set. */
  add(state: number, set: number): number {
    if (this.hasEmptySet.has(state)) return NOTHING_NEW;
    const pair = this.pairs.size;
    if (this.pairs.idOf(state, set) < pair) return NOTHING_NEW;
    this.budget.checkStates(pair + 1);
    if (set === NO_STATE) this.hasEmptySet.add(state);
    else if (this.order !== undefined && !this.enter((this.chains[state] ??= []), pair, this.order))
      return NOTHING_NEW;
    return pair;
  }

  isDropped(pair: number): boolean {
    return this.dropped.has(pair);
  }

  /** No set of a chain holds another, so a new set may be above some or below some, but not both. */
  private enter(chain: number[], pair: number, order: SetOrder): boolean {
    order.focusOn(this.pairs.right(pair));
    this.budget.spend(2 * chain.length);
    let kept = 0;
    for (let i = 0; i < chain.length; i++) {
      const relation = order.relationOf(this.pairs.right(chain[i]));
      if (relation === SUBSET) return false;
      if (relation !== SUPERSET) chain[kept++] = chain[i];
      else if (chain[i] >= this.firstDroppable) this.dropped.add(chain[i]);
    }
    if (kept < chain.length) chain.length = kept;
    if (kept < LONGEST_CHAIN) chain.push(pair);
    return true;
  }
}
