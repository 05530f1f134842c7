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

export class Antichains {
  private readonly sets: SetIndex | undefined;
  private readonly budget: Budget;
  private readonly seen = new PairIndex();
  private readonly chains: (number[] | undefined)[] = [];
  /** For each set, one bit for each residue of its members. A subset has no bit that its superset lacks. */
  private readonly signatures = new IntList();
  private readonly marks = new Marks();
  private markedSet = NO_STATE;

  /** Without `sets`, the second automaton is deterministic, and only its dead state is smaller than another. */
  constructor(sets: SetIndex | undefined, budget: Budget) {
    this.sets = sets;
    this.budget = budget;
  }

  /** Records a pair, and says whether it can lead to anything new. `NO_STATE` is the empty set. */
  add(state: number, set: number): boolean {
    const { seen } = this;
    if (set !== NO_STATE && seen.find(state, NO_STATE) >= 0) return false;
    const known = seen.size;
    if (seen.idOf(state, set) < known) return false;
    this.budget.checkStates(seen.size);
    if (this.sets === undefined || set === NO_STATE) return true;

    const chain = (this.chains[state] ??= []);
    if (this.hasSubset(chain, set, this.sets)) return false;
    if (chain.length < LONGEST_CHAIN) chain.push(set);
    return true;
  }

  private hasSubset(chain: readonly number[], set: number, sets: SetIndex): boolean {
    const absent = ~this.signatureOf(set, sets);
    const size = sets.sizeOf(set);
    const signatures = this.signatures.values;
    this.budget.spend(chain.length);
    for (let i = 0; i < chain.length; i++) {
      const other = chain[i];
      if ((signatures[other] & absent) !== 0 || sets.sizeOf(other) >= size) continue;
      if (sets.isWithin(other, this.marksOf(set, sets))) return true;
    }
    return false;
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
