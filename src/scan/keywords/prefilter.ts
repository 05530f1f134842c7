/**
 * Decides how a window is prefiltered: by Teddy for a short list, by hashing for a long one, and not at all for a
 * while after a window in which the lanes would have been quicker.
 */
import { CharSet } from '../../core/char-set.ts';
import { Backoff } from '../backoff.ts';
import { CANDIDATES } from '../layout.ts';
import { heap } from '../memory.ts';
import { TeddyBuckets } from '../teddy/buckets.ts';
import { Teddy, teddyKernels } from '../teddy/teddy.ts';
import { type Hashing, planHashing } from './hashing.ts';
import { keywordKernels, scanWindow } from './kernels.ts';
import { BY_HASHING, LONGEST_PREFIX, MOST_THREADS } from './layout.ts';
import { type Machine, NO_HIT, ROOT } from './machine.ts';
import type { Cursor } from './plain-table.ts';
import { rowBytes } from './plain-rows.ts';

/** No value changes an answer, and the tests set them so that each path runs. */
export interface PrefilterTuning {
  /** The units of text that repay planning Teddy. */
  readonly teddyAfter: number;
  /** Nanoseconds for a unit with hashing or in lanes, which Teddy has to beat. */
  readonly rivalCost: number;
  /** The steps of a thread that any window may take, so that a few hits in a short one do not pause the prefilter. */
  readonly freeSteps: number;
}

const TUNING: PrefilterTuning = { teddyAfter: 1 << 18, rivalCost: 0.4, freeSteps: 256 };

/** With more needles than this, Teddy's eight buckets let most of a text through. */
const MOST_NEEDLES = 64;
const SAMPLE_LENGTH = 2048;

/**
 * The steps for each unit of text at which a prefiltered scan is as slow as the lanes. They slow down as their rows
 * outgrow the caches: on English the two meet near 0.1 with 1.5 MB of rows, 0.35 with 12 MB, and 0.7 with 50 MB.
 */
function stepsPerUnit(machine: Machine): number {
  return Math.min(2, 1 / 16 + Math.sqrt(machine.nodeCount * rowBytes(machine)) / 10_000);
}

/** The distinct beginnings of the keywords, as classes, or `undefined` if they are too many for Teddy. */
function prefixesOf({ firstChild, label, firstHit }: Machine): number[][] | undefined {
  const prefixes: number[][] = [];
  const descend = (node: number, prefix: number[]): boolean => {
    if (prefix.length === LONGEST_PREFIX || firstHit[node] !== NO_HIT)
      return prefixes.push(prefix) <= MOST_NEEDLES;
    for (let child = firstChild[node]; child < firstChild[node + 1]; child++)
      if (!descend(child, [...prefix, label[child]])) return false;
    return true;
  };
  return descend(ROOT, []) ? prefixes : undefined;
}

/** Teddy for texts like the `length` units in the window. */
function teddyFor({ classes }: Machine, prefixes: readonly number[][], length: number): Teddy {
  const sample = heap().units.subarray(0, Math.min(length, SAMPLE_LENGTH));
  // Each byte starts as if it had been seen a quarter of a time.
  const share = 1 / (sample.length + 64);
  const shares = new Float32Array(256).fill(share / 4);
  for (const unit of sample) shares[unit & 0xff] += share;
  const needles = prefixes.map((prefix) => prefix.map((classId) => CharSet.from(classes.unitsOf(classId))));
  return new Teddy(new TeddyBuckets(needles), shares);
}

export class KeywordPrefilter {
  readonly hashing: Hashing | undefined;
  /** Whether the kernels have built the tables for hashing. */
  canHash: boolean = false;
  private readonly machine: Machine;
  private readonly tuning: PrefilterTuning;
  private readonly stepsPerUnit: number;
  private readonly backoff = new Backoff();
  /** They are kept until Teddy is planned. */
  private prefixes: number[][] | undefined;
  private teddy: Teddy | undefined;
  private unitsSeen = 0;

  constructor(machine: Machine, tuning: PrefilterTuning = TUNING) {
    this.machine = machine;
    this.tuning = tuning;
    this.hashing = planHashing(machine);
    this.prefixes = prefixesOf(machine);
    this.stepsPerUnit = stepsPerUnit(machine);
  }

  get mayRun(): boolean {
    return (this.hashing ?? this.prefixes ?? this.teddy) !== undefined;
  }

  /** Gets Teddy ready for the window, which may drop other tables. `ahead` is the length of the text in sight. */
  prepare(length: number, ahead: number): void {
    if (this.prefixes !== undefined && this.unitsSeen + ahead >= this.tuning.teddyAfter) {
      const teddy = teddyFor(this.machine, this.prefixes, length);
      if (teddy.cost < this.tuning.rivalCost && teddyKernels() !== undefined) this.teddy = teddy;
      this.prefixes = undefined;
    }
    this.unitsSeen += length;
    this.teddy?.place();
  }

  /** Scans the window with the `WasmTable` at `table`, or does nothing and returns false. */
  scan(table: number, cursor: Cursor, length: number): boolean {
    const teddy = this.teddy?.isPlaced ? this.teddy : undefined;
    if ((teddy === undefined && !this.canHash) || !this.backoff.allows(length)) return false;
    const budget = Math.ceil(this.tuning.freeSteps + this.stepsPerUnit * length);
    let candidateCount = BY_HASHING;
    if (teddy !== undefined) {
      keywordKernels()!.writeLowBytes(length);
      candidateCount = teddy.find(length, 0, Math.min(budget, MOST_THREADS), CANDIDATES);
    }
    const hasPaid =
      (teddy?.examined ?? length) === length && scanWindow(table, cursor, length, budget, candidateCount);
    this.backoff.record(hasPaid);
    return hasPaid;
  }
}
