/**
 * What a search for a word in one automaton and not in another has already seen. A pair is a state of the first
 * and the set of states that the second is in. A smaller set rejects more words, so once a pair has been seen,
 * the same state with any larger set can find nothing new.
 */
import { NO_STATE } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { IntList, Marks } from '../model/int-list.ts';
import { PairIndex } from '../model/pair-index.ts';
import type { SetIndex } from '../model/set-index.ts';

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
  private readonly sets: SetIndex | undefined;
  private readonly budget: Budget;
  /** For each state, its pairs whose sets are minimal. */
  private readonly chains: (number[] | undefined)[] = [];
  private readonly dropped = new Marks();
  private readonly hasEmptySet = new Marks();
  /** For each set, one bit for each residue of its members. A subset has no bit that its superset lacks. */
  private readonly signatures = new IntList();
  private readonly marks = new Marks();
  private markedSet = NO_STATE;

  /** Without `sets`, the second automaton is deterministic, and only its dead state is smaller than another. */
  constructor(sets: SetIndex | undefined, budget: Budget) {
    this.sets = sets;
    this.budget = budget;
  }

  /** The number of a pair that can lead to something new, or else `NOTHING_NEW`. `NO_STATE` is the empty set. */
  add(state: number, set: number): number {
    if (this.hasEmptySet.has(state)) return NOTHING_NEW;
    const pair = this.pairs.size;
    if (this.pairs.idOf(state, set) < pair) return NOTHING_NEW;
    this.budget.checkStates(pair + 1);
    if (set === NO_STATE) this.hasEmptySet.add(state);
    else if (this.sets !== undefined && !this.enter((this.chains[state] ??= []), pair, this.sets))
      return NOTHING_NEW;
    return pair;
  }

  isDropped(pair: number): boolean {
    return this.dropped.has(pair);
  }

  /** No set of a chain holds another, so a new set may be above some or below some, but not both. */
  private enter(chain: number[], pair: number, sets: SetIndex): boolean {
    const set = this.pairs.right(pair);
    const signature = this.signatureOf(set, sets);
    const size = sets.sizeOf(set);
    const signatures = this.signatures.values;
    this.budget.spend(2 * chain.length);
    let kept = 0;
    for (let i = 0; i < chain.length; i++) {
      const other = this.pairs.right(chain[i]);
      if (sets.sizeOf(other) < size) {
        if ((signatures[other] & ~signature) === 0 && this.shares(other, set, sets, 0)) return false;
      } else if (
        (signature & ~signatures[other]) === 0 &&
        this.shares(other, set, sets, sets.sizeOf(other) - size)
      ) {
        if (chain[i] >= this.firstDroppable) this.dropped.add(chain[i]);
        continue;
      }
      chain[kept++] = chain[i];
    }
    if (kept < chain.length) chain.length = kept;
    if (kept < LONGEST_CHAIN) chain.push(pair);
    return true;
  }

  /** Whether all the members of `other` but at most `spare` are in `set`. */
  private shares(other: number, set: number, sets: SetIndex, spare: number): boolean {
    const marks = this.marksOf(set, sets);
    const members = sets.members.values;
    const first = sets.offsets.values[other];
    const end = sets.offsets.values[other + 1];
    let i = first;
    for (let missing = 0; i < end; i++) if (!marks.has(members[i]) && ++missing > spare) break;
    this.budget.spend(i - first);
    return i === end;
  }

  private signatureOf(set: number, sets: SetIndex): number {
    let signature = this.signatures.get(set);
    if (signature === 0) {
      const members = sets.members.values;
      const end = sets.offsets.values[set + 1];
      for (let i = sets.offsets.values[set]; i < end; i++) signature |= 1 << members[i];
      this.signatures.set(set, signature);
    }
    return signature;
  }

  private marksOf(set: number, sets: SetIndex): Marks {
    if (this.markedSet !== set) {
      const members = sets.members.values;
      const end = sets.offsets.values[set + 1];
      this.marks.clear();
      for (let i = sets.offsets.values[set]; i < end; i++) this.marks.add(members[i]);
      this.markedSet = set;
    }
    return this.marks;
  }
}
