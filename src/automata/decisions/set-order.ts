/** The subset tests by which the antichain search drops a set of states. */
import type { Budget } from '../model/budget.ts';
import { IntList, Marks } from '../../core/containers/int-list.ts';
import type { SetIndex } from '../../core/containers/set-index.ts';

const INCOMPARABLE = 0;
export const SUBSET = 1;
export const SUPERSET = 2;

/** Compares many sets with one. Answers are kept, since the pairs of one word all ask about much the same sets. */
export class SetOrder {
  private readonly sets: SetIndex;
  private readonly budget: Budget;
  private focus = -1;
  private readonly members = new Marks();
  private isMarked = false;
  /** For each set, one bit for each residue of its members. A subset has no bit that its superset lacks. */
  private readonly signatures = new IntList();
  /** For each set, the focus that it was last compared with plus one, then the answer. */
  private readonly answers = new IntList();

  constructor(sets: SetIndex, budget: Budget) {
    this.sets = sets;
    this.budget = budget;
  }

  focusOn(set: number): void {
    if (set === this.focus) return;
    this.focus = set;
    this.isMarked = false;
    if (this.signatures.get(set) !== 0) return;
    const { members, offsets } = this.sets;
    let signature = 0;
    for (let i = offsets.values[set]; i < offsets.values[set + 1]; i++) signature |= 1 << members.values[i];
    this.signatures.set(set, signature);
    this.answers.set(2 * set + 1, INCOMPARABLE);
  }

  /** How another set, which has had the focus before, stands to the one that has it now. */
  relationOf(other: number): number {
    const answers = this.answers.values;
    if (answers[2 * other] !== this.focus + 1) {
      answers[2 * other] = this.focus + 1;
      answers[2 * other + 1] = this.compare(other);
    }
    return answers[2 * other + 1];
  }

  private compare(other: number): number {
    const surplus = this.sets.sizeOf(other) - this.sets.sizeOf(this.focus);
    const theirs = this.signatures.values[other];
    const ours = this.signatures.values[this.focus];
    if (surplus < 0) return (theirs & ~ours) === 0 && this.isWithin(other, 0) ? SUBSET : INCOMPARABLE;
    return surplus > 0 && (ours & ~theirs) === 0 && this.isWithin(other, surplus) ? SUPERSET : INCOMPARABLE;
  }

  /** Whether all the members of `other` but at most `spare` are in the focus. */
  private isWithin(other: number, spare: number): boolean {
    const members = this.sets.members.values;
    const offsets = this.sets.offsets.values;
    if (!this.isMarked) {
      this.members.clear();
      for (let i = offsets[this.focus]; i < offsets[this.focus + 1]; i++) this.members.add(members[i]);
      this.isMarked = true;
    }
    const end = offsets[other + 1];
    let i = offsets[other];
    for (let missing = 0; i < end; i++) if (!this.members.has(members[i]) && ++missing > spare) break;
    this.budget.spend(i - offsets[other]);
    return i === end;
  }
}
