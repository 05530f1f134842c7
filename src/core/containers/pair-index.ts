/** A hash table of pairs of integers. */
import { int32s } from '../small-arrays.ts';
import { IntList } from './int-list.ts';

/** Spreads the bits of an integer, so that neighbours land far apart in a hash table. */
export function scatter(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39) ^ (mixed >>> 16);
}

/** Numbers pairs of integers from 0, in order of first sight. */
export class PairIndex {
  private readonly pairs = new IntList();
  /** Open addressing. A slot holds a pair's number plus one. */
  private slots = int32s(64);

  get size(): number {
    return this.pairs.length >> 1;
  }

  left(id: number): number {
    return this.pairs.values[2 * id];
  }

  right(id: number): number {
    return this.pairs.values[2 * id + 1];
  }

  /** The number of a pair, or -1 if it has none yet. */
  find(left: number, right: number): number {
    return this.slots[this.slotOf(left, right)] - 1;
  }

  idOf(left: number, right: number): number {
    const slot = this.slotOf(left, right);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    this.pairs.push(left);
    this.pairs.push(right);
    this.slots[slot] = this.size;
    if (this.size * 2 > this.slots.length) this.rehash();
    return this.size - 1;
  }

  private slotOf(left: number, right: number): number {
    const { slots } = this;
    const pairs = this.pairs.values;
    const mask = slots.length - 1;
    for (let slot = scatter(Math.imul(left, 0x9e3779b1) ^ right) & mask; ; slot = (slot + 1) & mask) {
      const at = 2 * slots[slot] - 2;
      if (at < 0 || (pairs[at] === left && pairs[at + 1] === right)) return slot;
    }
  }

  private rehash(): void {
    this.slots = int32s(this.slots.length * (this.size < 1 << 12 ? 4 : 2));
    for (let id = 0; id < this.size; id++) this.slots[this.slotOf(this.left(id), this.right(id))] = id + 1;
  }
}
