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

/** The bytes that some bucket allows in a column. */
function bytesIn(columns: Uint8Array, column: number): number[] {
  const bytes: number[] = [];
  for (let byte = 0; byte < 256; byte++) if (columns[256 * column + byte] !== 0) bytes.push(byte);
  return bytes;
}

/** Compares the bits in which all of `bytes` agree. */
function comparisonOf(column: number, bytes: readonly number[], byteShares: Float32Array): Mask {
  const differing = bytes.reduce((bits, byte) => bits | (byte ^ bytes[0]), 0);
  const value = bytes[0] & ~differing;
  let share = byteShares[value];
  for (let bits = differing; bits !== 0; bits = (bits - 1) & differing) share += byteShares[value | bits];
  return { column, vectors: new Uint8Array(32).fill(~differing).fill(value, 16), shares: [share] };
}

function shuffleOf(
  column: number,
  bytes: readonly number[],
  byteShares: Float32Array,
  columns: Uint8Array,
): Mask {
  const vectors = new Uint8Array(32);
  for (const byte of bytes) {
    vectors[byte & 15] |= columns[256 * column + byte];
    vectors[16 + (byte >> 4)] |= columns[256 * column + byte];
  }
  const shares = new Array<number>(BUCKET_COUNT).fill(0);
  for (let high = 0; high < 16; high++) {
    for (let low = 0; low < 16 && vectors[16 + high] !== 0; low++) {
      for (let left = vectors[low] & vectors[16 + high]; left !== 0; left &= left - 1)
        shares[31 - Math.clz32(left & -left)] += byteShares[16 * high + low];
    }
  }
  return { column, vectors, shares };
}

function choiceOf(usesShuffles: boolean, masks: readonly Mask[]): MaskChoice {
  let followers = 0;
  for (const { column } of masks) followers |= 2 << column;
  let rate = 0;
  for (let bucket = 0; bucket < masks[0].shares.length; bucket++) {
    let product = 1;
    for (const { column, shares } of masks)
      product *= Math.min(1, shares[bucket] * ((followers >> column) & 1 ? NEIGHBOUR_PENALTY : 1));
    rate += product;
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
  const allowed = Array.from({ length: width }, (_, column) => bytesIn(columns, column));
  const compared = grow(
    false,
    allowed.map((bytes, column) => comparisonOf(column, bytes, byteShares)),
  );
  if (compared.cost <= COPY_COST + SHUFFLE_COST) return compared;
  return cheapest([
    compared,
    grow(
      true,
      allowed.map((bytes, column) => shuffleOf(column, bytes, byteShares, columns)),
    ),
  ]);
}
