/**
 * Small hash tables from a UTF-16 unit to a state, all in one array. Each has 2^bits slots of two words, the
 * unit and the target, and is probed linearly. A target of 0 marks a free slot, and one is always free.
 */
import { withRoom } from './arrays.ts';

export const SMALLEST_BITS = 3;
/** Enough for all 65,536 units. */
export const LARGEST_BITS = 17;

/** 2^32 divided by the golden ratio, which spreads neighbouring units evenly. Saved indexes depend on it. */
const SPREAD = 0x9e3779b1 | 0;

export function tableWords(bits: number): number {
  return 2 << bits;
}

/** How many edges a table takes before it is replaced: three quarters of its slots. */
export function tableCapacity(bits: number): number {
  return 3 << (bits - 2);
}

/** Where the search for `unit` begins, in words from the start of its table. */
function homeOf(unit: number, bits: number): number {
  return (Math.imul(unit, SPREAD) >>> (32 - bits)) << 1;
}

export class EdgeTables {
  words: Int32Array;
  used: number;
  /** Outgrown tables by their bits, kept for the next node that needs that size. */
  private readonly spare: number[][] = [];

  constructor(words: Int32Array = new Int32Array(0)) {
    this.words = words;
    this.used = words.length;
  }

  reserve(words: number): void {
    this.words = withRoom(this.words, words);
  }

  /** The place in `words` of the target for `unit`, or of the free slot where it would go. */
  find(table: number, bits: number, unit: number): number {
    const { words } = this;
    const mask = tableWords(bits) - 1;
    let slot = homeOf(unit, bits);
    while (words[table + slot] !== unit && words[table + slot + 1] !== 0) slot = (slot + 2) & mask;
    return table + slot + 1;
  }

  put(table: number, bits: number, unit: number, target: number): void {
    const place = this.find(table, bits, unit);
    this.words[place - 1] = unit;
    this.words[place] = target;
  }

  /** An empty table. */
  allocate(bits: number): number {
    const reused = this.spare[bits]?.pop();
    if (reused !== undefined) {
      this.words.fill(0, reused, reused + tableWords(bits));
      return reused;
    }
    const table = this.used;
    this.used += tableWords(bits);
    this.reserve(this.used);
    return table;
  }

  copy(table: number, bits: number): number {
    const copy = this.allocate(bits);
    this.words.copyWithin(copy, table, table + tableWords(bits));
    return copy;
  }

  /** Moves the edges to a table of `bits + 1`, and returns that. */
  enlarge(table: number, bits: number): number {
    const larger = this.allocate(bits + 1);
    const { words } = this;
    for (let at = table; at < table + tableWords(bits); at += 2) {
      if (words[at + 1] !== 0) this.put(larger, bits + 1, words[at], words[at + 1]);
    }
    (this.spare[bits] ??= []).push(table);
    return larger;
  }
}
