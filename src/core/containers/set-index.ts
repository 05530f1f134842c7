/** A hash table of sets of integers, as the subset construction needs. */
import { int32s } from '../small-arrays.ts';
import { IntList, Marks } from './int-list.ts';
import { scatter } from './pair-index.ts';

/**
 * Numbers sets of states from 0, in order of first sight. A set is drafted at the end of `members`, and stays
 * there if it is new. Its hash is a sum and its members are marked, so nothing is ever sorted.
 */
export class SetIndex {
  /** Set `id` is `members[offsets[id] .. offsets[id + 1])`, in no order. */
  readonly members: IntList = new IntList();
  readonly offsets: IntList = new IntList();
  /** The members of the draft. */
  readonly marks: Marks = new Marks();
  size = 0;
  /** Open addressing. A slot is two cells: a set's number plus one, and its hash. */
  private slots = int32s(128);

  constructor() {
    this.offsets.push(0);
  }

  /** Where the draft starts in `members`. */
  get draftStart(): number {
    return this.offsets.values[this.size];
  }

  addToDraft(state: number): void {
    if (this.marks.add(state)) this.members.push(state);
  }

  /** The number of the drafted set. The next draft starts empty. */
  commit(): number {
    const { members, slots } = this;
    const start = this.draftStart;
    let hash = 0;
    for (let i = start; i < members.length; i++) hash = (hash + scatter(members.values[i] + 1)) | 0;

    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot + 1] === hash && this.equalsDraft(slots[slot] - 1, members.length - start)) {
        members.length = start;
        this.marks.clear();
        return slots[slot] - 1;
      }
    }
    slots[slot] = ++this.size;
    slots[slot + 1] = hash;
    this.offsets.push(members.length);
    this.marks.clear();
    if (this.size * 4 > slots.length) this.rehash();
    return this.size - 1;
  }

  sizeOf(id: number): number {
    return this.offsets.values[id + 1] - this.offsets.values[id];
  }

  /** Ascending. */
  membersOf(id: number): number[] {
    return Array.from(this.members.values.slice(this.offsets.values[id], this.offsets.values[id + 1]).sort());
  }

  /** Whether every member of a set is marked. */
  isWithin(id: number, marks: Marks): boolean {
    const members = this.members.values;
    const end = this.offsets.values[id + 1];
    for (let i = this.offsets.values[id]; i < end; i++) if (!marks.has(members[i])) return false;
    return true;
  }

  private equalsDraft(id: number, draftSize: number): boolean {
    return this.sizeOf(id) === draftSize && this.isWithin(id, this.marks);
  }

  private rehash(): void {
    const old = this.slots;
    const slots = (this.slots = int32s(old.length * (this.size < 1 << 12 ? 4 : 2)));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let slot = old[from + 1] & mask;
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
