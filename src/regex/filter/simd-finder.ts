import { Block } from '../../scan/arena.ts';
import { EVENTS, RESULTS, WINDOW_LENGTH } from '../../scan/layout.ts';
import { heap } from '../../scan/memory.ts';
import { loadLowBytes, type RegexKernels } from '../../scan/regex/kernels.ts';
import { COLUMNS, PROBE_BYTES, PROBE_COLUMN, SIFTED_TO } from '../../scan/regex/layout.ts';
import { WindowFinder } from './finder.ts';
import type { Frequencies } from './frequencies.ts';
import { LONGEST_NEEDLE } from './needles.ts';
import { BUCKETS, type Sieve } from './sieve.ts';

const MOST_PROBES = COLUMNS / PROBE_BYTES;
const MOST_PLACES = 1024;
/** Nanoseconds to copy a unit, to probe it, and to check a place that the probes let through. */
const COPY_COST = 0.03;
const PROBE_COST = 0.025;
const CHECK_COST = 10;
/** Characters that stand together go together, so a probe next to another rules out less than its share says. */
const NEIGHBOUR_PENALTY = 2;

interface Probe {
  readonly column: number;
  /** The buckets that allow each low nibble, and then each high one. */
  readonly nibbles: Uint8Array;
  /** For each bucket, the share of the text that gets through. */
  readonly shares: readonly number[];
}

function probeOf({ columns }: Sieve, column: number, frequencies: Frequencies): Probe {
  const nibbles = new Uint8Array(32);
  for (let byte = 0; byte < 256; byte++) {
    nibbles[byte & 15] |= columns[256 * column + byte];
    nibbles[16 + (byte >> 4)] |= columns[256 * column + byte];
  }
  const shares = new Array<number>(BUCKETS).fill(0);
  for (let byte = 0; byte < 256; byte++) {
    for (let left = nibbles[byte & 15] & nibbles[16 + (byte >> 4)]; left !== 0; left &= left - 1) {
      shares[31 - Math.clz32(left & -left)] += frequencies.shares[byte];
    }
  }
  return { column, nibbles, shares };
}

function costOf(probes: readonly Probe[]): number {
  let rate = 0;
  for (let bucket = 0; bucket < BUCKETS; bucket++) {
    rate += probes.reduce((product, { column, shares }) => {
      const hasNeighbour = probes.some((other) => other.column === column - 1);
      return product * Math.min(1, shares[bucket] * (hasNeighbour ? NEIGHBOUR_PENALTY : 1));
    }, 1);
  }
  return COPY_COST + PROBE_COST * probes.length + CHECK_COST * Math.min(1, rate);
}

/** Adds the most telling column for as long as one pays for itself. */
function chooseProbes(sieve: Sieve, frequencies: Frequencies): Probe[] {
  const all = Array.from({ length: sieve.width }, (_, column) => probeOf(sieve, column, frequencies));
  let chosen: Probe[] = [];
  while (chosen.length < Math.min(MOST_PROBES, all.length)) {
    const longer = all.filter((probe) => !chosen.includes(probe)).map((probe) => [...chosen, probe]);
    const best = longer.reduce((a, b) => (costOf(b) < costOf(a) ? b : a));
    if (chosen.length > 0 && costOf(best) >= costOf(chosen)) break;
    chosen = best;
  }
  return chosen;
}

/** Runs a sieve on the SIMD kernel. */
export class SimdFinder extends WindowFinder {
  readonly name: string = 'SIMD';
  readonly cost: number;
  private readonly kernels: RegexKernels;
  private readonly sieve: Sieve;
  private readonly probes: readonly Probe[];
  private readonly block = new Block();

  constructor(kernels: RegexKernels, sieve: Sieve, frequencies: Frequencies, firstWindow: number) {
    super(firstWindow, WINDOW_LENGTH - LONGEST_NEEDLE);
    this.kernels = kernels;
    this.sieve = sieve;
    this.probes = chooseProbes(sieve, frequencies);
    this.cost = costOf(this.probes);
  }

  protected examine(text: string, start: number, end: number): number {
    const { sieve, block, places } = this;
    if (!block.isPlaced && !this.place()) {
      // Without memory nothing can be ruled out, and the filter soon gets itself suspended.
      places[this.count++] = start;
      return start + 1;
    }
    loadLowBytes(text, start, Math.min(text.length, end + sieve.width));
    this.count = this.kernels.sift(
      block.address,
      this.probes.length,
      sieve.width,
      end - start,
      start,
      MOST_PLACES,
    );
    const { i32 } = heap();
    for (let i = 0; i < this.count; i++) places[i] = i32[EVENTS / 4 + i];
    return i32[RESULTS / 4 + SIFTED_TO];
  }

  private place(): boolean {
    if (!this.block.place(COLUMNS + this.sieve.columns.length)) return false;
    const { u8, i32 } = heap();
    const { address } = this.block;
    this.probes.forEach(({ column, nibbles }, i) => {
      u8.set(nibbles, address + i * PROBE_BYTES);
      i32[(address + i * PROBE_BYTES + PROBE_COLUMN) / 4] = column;
    });
    u8.set(this.sieve.columns, address + COLUMNS);
    return true;
  }
}
