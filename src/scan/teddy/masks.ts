/** Chooses the columns that Teddy tests first, and makes their masks. Rare bytes rule out the most places. */
import { BUCKET_COUNT, type TeddyBuckets } from './buckets.ts';
import { MOST_MASKS } from './layout.ts';

/** Nanoseconds to copy a unit, to test it in either way, and to check a place that the masks let through. */
const COPY_COST = 0.04;
const COMPARISON_COST = 0.012;
const SHUFFLE_COST = 0.045;
const CHECK_COST = 12;
/** Characters that stand together go together, so a mask next to another rules out less than its share says. */
const NEIGHBOUR_PENALTY = 2;

export interface Mask {
  readonly column: number;
  /** Sixteen times the bits to compare and sixteen times their value, or the buckets that allow each low and each high nibble. */
  readonly vectors: Uint8Array;
  /** For each bucket, the share of the text that gets through. A comparison has one bucket. */
  readonly shares: readonly number[];
}

export interface MaskChoice {
  readonly usesShuffles: boolean;
  readonly masks: readonly Mask[];
  readonly cost: number;
}

function comparisonOf(allowed: Uint8Array, column: number, shares: Float32Array): Mask {
  const sample = allowed.findIndex((buckets) => buckets !== 0);
  const bits = allowed.reduce(
    (same, buckets, byte) => (buckets === 0 ? same : same & ~(byte ^ sample)),
    0xff,
  );
  const value = sample & bits;
  const share = shares.reduce((sum, own, byte) => ((byte & bits) === value ? sum + own : sum), 0);
  return { column, vectors: new Uint8Array(32).fill(bits).fill(value, 16), shares: [share] };
}

function shuffleOf(allowed: Uint8Array, column: number, byteShares: Float32Array): Mask {
  const vectors = new Uint8Array(32);
  for (let byte = 0; byte < 256; byte++) {
    vectors[byte & 15] |= allowed[byte];
    vectors[16 + (byte >> 4)] |= allowed[byte];
  }
  const shares = new Array<number>(BUCKET_COUNT).fill(0);
  for (let byte = 0; byte < 256; byte++) {
    for (let left = vectors[byte & 15] & vectors[16 + (byte >> 4)]; left !== 0; left &= left - 1) {
      shares[31 - Math.clz32(left & -left)] += byteShares[byte];
    }
  }
  return { column, vectors, shares };
}

function choiceOf(usesShuffles: boolean, masks: readonly Mask[]): MaskChoice {
  const penalties = masks.map(({ column }) =>
    masks.some((other) => other.column === column - 1) ? NEIGHBOUR_PENALTY : 1,
  );
  let rate = 0;
  for (let bucket = 0; bucket < masks[0].shares.length; bucket++) {
    rate += masks.reduce((product, { shares }, i) => product * Math.min(1, shares[bucket] * penalties[i]), 1);
  }
  const maskCost = usesShuffles ? SHUFFLE_COST : COMPARISON_COST;
  return { usesShuffles, masks, cost: COPY_COST + maskCost * masks.length + CHECK_COST * Math.min(1, rate) };
}

export function cheapest<T extends { readonly cost: number }>(choices: readonly T[]): T {
  return choices.reduce((best, choice) => (choice.cost < best.cost ? choice : best));
}

/** Adds the most telling column for as long as one pays for itself. */
function grow(usesShuffles: boolean, all: readonly Mask[]): MaskChoice {
  let chosen = cheapest(all.map((mask) => choiceOf(usesShuffles, [mask])));
  while (chosen.masks.length < Math.min(MOST_MASKS, all.length)) {
    const { masks } = chosen;
    const others = all.filter((mask) => !masks.includes(mask));
    const longer = cheapest(others.map((mask) => choiceOf(usesShuffles, [...masks, mask])));
    if (longer.cost >= chosen.cost) break;
    chosen = longer;
  }
  return chosen;
}

export function chooseMasks({ width, columns }: TeddyBuckets, byteShares: Float32Array): MaskChoice {
  const allowed = Array.from({ length: width }, (_, column) =>
    columns.subarray(256 * column, 256 * (column + 1)),
  );
  return cheapest([
    grow(
      false,
      allowed.map((bytes, column) => comparisonOf(bytes, column, byteShares)),
    ),
    grow(
      true,
      allowed.map((bytes, column) => shuffleOf(bytes, column, byteShares)),
    ),
  ]);
}
