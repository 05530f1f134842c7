/**
 * Teddy, after Hyperscan's: a SIMD prefilter for up to some dozens of short strings. `Keywords`, `Regex` and grep
 * all use this one. It reads the low byte of each unit, and misses no place where a needle starts.
 */
import { Block } from '../arena.ts';
import { RESULTS } from '../layout.ts';
import { embeddedKernels, heap } from '../memory.ts';
import { BINARY } from '../teddy.generated.ts';
import type { TeddyBuckets } from './buckets.ts';
import { COLUMNS, MASK_BYTES, MASK_COLUMN, MASK_COUNT, USES_SHUFFLES, WIDTH } from './layout.ts';
import { chooseMasks, type MaskChoice } from './masks.ts';

interface TeddyKernels {
  findCandidates(table: number, length: number, base: number, most: number, list: number): number;
}

export const teddyKernels: () => TeddyKernels | undefined = /* @__PURE__ */ embeddedKernels(BINARY);

export class Teddy {
  readonly buckets: TeddyBuckets;
  /** The expected nanoseconds for each unit of text. */
  readonly cost: number;
  /** After `find`: every place before this one has been examined. */
  examined: number = 0;
  private readonly choice: MaskChoice;
  private readonly block = new Block();

  /** @param shares How common each of the 256 low bytes is in the text, as a share of 1. */
  constructor(buckets: TeddyBuckets, shares: Float32Array) {
    this.buckets = buckets;
    this.choice = chooseMasks(buckets, shares);
    this.cost = this.choice.cost;
  }

  get isPlaced(): boolean {
    return this.block.isPlaced;
  }

  /** Where the table is, while it is placed. */
  get address(): number {
    return this.block.address;
  }

  /** Writes the table into the shared memory, unless it is there. Returns false if it does not fit. */
  place(): boolean {
    const { block, buckets, choice } = this;
    if (block.isPlaced) return true;
    if (!block.place(COLUMNS + buckets.columns.length)) return false;
    const table = heap().u8.subarray(block.address);
    choice.masks.forEach(({ column, vectors }, i) => {
      table.set(vectors, i * MASK_BYTES);
      table[i * MASK_BYTES + MASK_COLUMN] = column;
    });
    table[USES_SHUFFLES] = Number(choice.usesShuffles);
    table[MASK_COUNT] = choice.masks.length;
    table[WIDTH] = buckets.width;
    table.set(buckets.columns, COLUMNS);
    return true;
  }

  /**
   * Writes the candidates among the first `length` places of BYTES to the address `list`, as 32-bit offsets plus
   * `base`, and returns their number. It stops within 64 places of having found `most`. The table must be placed.
   */
  find(length: number, base: number, most: number, list: number): number {
    const count = teddyKernels()!.findCandidates(this.block.address, length, base, most, list);
    this.examined = heap().i32[RESULTS / 4];
    return count;
  }
}
