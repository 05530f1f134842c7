/** Chooses the columns that the SIMD kernel looks at first. */
import { COLUMNS, PROBE_BYTES, PROBE_COLUMN } from '../../scan/regex/layout.ts';
import type { Frequencies } from './frequencies.ts';
import { BUCKETS, type Sieve } from './sieve.ts';

const MOST_PROBES = COLUMNS / PROBE_BYTES;
/** Nanoseconds to copy a unit, to probe it in either way, and to check a place that the probes let through. */
const COPY_COST = 0.04;
const COMPARISON_COST = 0.012;
const SHUFFLE_COST = 0.045;
const CHECK_COST = 12;
/** Characters that stand together go together, so a probe next to another rules out less than its share says. */
const NEIGHBOUR_PENALTY = 2;

export interface Probe {
  readonly column: number;
  /** Sixteen times a mask and sixteen times a value, or the buckets that allow each low and each high nibble. */
  readonly vectors: Uint8Array;
  /** For each bucket, the share of the text that gets through. A comparison has one bucket. */
  readonly shares: readonly number[];
}

export interface Probing {
  readonly shuffles: boolean;
  readonly probes: readonly Probe[];
  readonly cost: number;
}

function comparisonOf(allowed: Uint8Array, column: number, { shares }: Frequencies): Probe {
  const sample = allowed.findIndex((buckets) => buckets !== 0);
  const mask = allowed.reduce(
    (same, buckets, byte) => (buckets === 0 ? same : same & ~(byte ^ sample)),
    0xff,
  );
  const value = sample & mask;
  const share = shares.reduce((sum, own, byte) => ((byte & mask) === value ? sum + own : sum), 0);
  return { column, vectors: new Uint8Array(32).fill(mask).fill(value, 16), shares: [share] };
}

function shuffleOf(allowed: Uint8Array, column: number, frequencies: Frequencies): Probe {
  const vectors = new Uint8Array(32);
  for (let byte = 0; byte < 256; byte++) {
    vectors[byte & 15] |= allowed[byte];
    vectors[16 + (byte >> 4)] |= allowed[byte];
  }
  const shares = new Array<number>(BUCKETS).fill(0);
  for (let byte = 0; byte < 256; byte++) {
    for (let left = vectors[byte & 15] & vectors[16 + (byte >> 4)]; left !== 0; left &= left - 1) {
      shares[31 - Math.clz32(left & -left)] += frequencies.shares[byte];
    }
  }
  return { column, vectors, shares };
}

function probingOf(shuffles: boolean, probes: readonly Probe[]): Probing {
  const penalties = probes.map(({ column }) =>
    probes.some((other) => other.column === column - 1) ? NEIGHBOUR_PENALTY : 1,
  );
  let rate = 0;
  for (let bucket = 0; bucket < probes[0].shares.length; bucket++) {
    rate += probes.reduce(
      (product, { shares }, i) => product * Math.min(1, shares[bucket] * penalties[i]),
      1,
    );
  }
  const probeCost = shuffles ? SHUFFLE_COST : COMPARISON_COST;
  return { shuffles, probes, cost: COPY_COST + probeCost * probes.length + CHECK_COST * Math.min(1, rate) };
}

export function cheapest<T extends { readonly cost: number }>(choices: readonly T[]): T {
  return choices.reduce((best, choice) => (choice.cost < best.cost ? choice : best));
}

/** Adds the most telling column for as long as one pays for itself. */
function grow(shuffles: boolean, all: readonly Probe[]): Probing {
  let chosen = cheapest(all.map((probe) => probingOf(shuffles, [probe])));
  while (chosen.probes.length < Math.min(MOST_PROBES, all.length)) {
    const { probes } = chosen;
    const others = all.filter((probe) => !probes.includes(probe));
    const longer = cheapest(others.map((probe) => probingOf(shuffles, [...probes, probe])));
    if (longer.cost >= chosen.cost) break;
    chosen = longer;
  }
  return chosen;
}

export function chooseProbes({ width, columns }: Sieve, frequencies: Frequencies): Probing {
  const allowed = Array.from({ length: width }, (_, column) =>
    columns.subarray(256 * column, 256 * (column + 1)),
  );
  return cheapest([
    grow(
      false,
      allowed.map((bytes, column) => comparisonOf(bytes, column, frequencies)),
    ),
    grow(
      true,
      allowed.map((bytes, column) => shuffleOf(bytes, column, frequencies)),
    ),
  ]);
}

/** A sieve and its probes as the kernels read them. */
export function sieveImage({ columns }: Sieve, { probes }: Probing): Uint8Array {
  const image = new Uint8Array(COLUMNS + columns.length);
  probes.forEach(({ column, vectors }, i) => {
    image.set(vectors, i * PROBE_BYTES);
    image[i * PROBE_BYTES + PROBE_COLUMN] = column;
  });
  image.set(columns, COLUMNS);
  return image;
}
