import type { Weights } from './by-length.ts';
import type { Census } from './census.ts';
import { type Meter, spaceOf } from './meter.ts';
import { type Matrix, Stepper, type Vector } from './stepper.ts';

/** Every so many rows, one is kept for good. */
const STRIDE = 64;
/** The other rows are kept up to this many 64-bit words, which is 32 MB. */
const CACHE_WORDS = 1 << 22;
/** What a `Map` takes when it is empty, and for each entry. */
const MAP_WORDS = 24;
const ENTRY_WORDS = 3;

/**
 * For each length and state, the weight of the words of that length that lead from the state to acceptance.
 * Exact counts make this table quadratic in the length, so most of its rows are only cached. A word is spelled
 * from its longest remainder down, which rebuilds each stretch between two kept rows once.
 */
export class Completions<T> {
  private readonly census: Census;
  private readonly stepper: Stepper<T>;
  private readonly matrix: Matrix<T>;
  private readonly kept: Vector<T>[];
  private readonly cache = new Map<number, ReadonlyMap<number, T>>();
  private keptWords = 0;
  private cachedWords = 0;

  constructor(census: Census, { semiring, ofSymbols }: Weights<T>) {
    this.census = census;
    this.stepper = new Stepper(semiring, census.table.stateCount);
    this.matrix = this.stepper.matrixOf(census.reversed, ofSymbols);
    this.kept = [this.stepper.unit(census.reversed.starts)];
  }

  /** The states that have a completion of this length. If there are none, no state has a longer one either. */
  row(length: number, meter: Meter): ReadonlyMap<number, T> {
    return this.cache.get(length) ?? this.rebuild(length, meter);
  }

  /** The weight of the accepted words of this length, or `undefined` if there are none. */
  ofStart(length: number, meter: Meter): T | undefined {
    return this.row(length, meter).get(this.census.table.starts[0]);
  }

  private rebuild(length: number, meter: Meter): ReadonlyMap<number, T> {
    const stretch = Math.floor(length / STRIDE);
    if (!this.census.isFinite) meter.foresee(STRIDE * (stretch - this.kept.length));
    while (this.kept.length <= stretch) {
      let vector = this.kept.at(-1)!;
      if (vector.states.length === 0) return new Map();
      for (let i = 0; i < STRIDE; i++) vector = this.advance(vector, meter);
      meter.checkMemory(this.keptWords + this.spaceOf(vector));
      this.keptWords += this.spaceOf(vector);
      this.kept.push(vector);
    }
    // Lengths that are asked for in ascending order go on from the row before.
    const before = length % STRIDE === 0 ? undefined : this.cache.get(length - 1);
    let vector = before ? { states: [...before.keys()], values: [...before.values()] } : this.kept[stretch];
    if (this.cachedWords > CACHE_WORDS) {
      this.cache.clear();
      this.cachedWords = 0;
    }
    if (!before) this.remember(stretch * STRIDE, vector, meter);
    for (let at = before ? length : stretch * STRIDE + 1; at <= length; at++) {
      this.remember(at, (vector = this.advance(vector, meter)), meter);
    }
    return this.cache.get(length)!;
  }

  private advance(vector: Vector<T>, meter: Meter): Vector<T> {
    const next = this.stepper.advance(vector, this.matrix);
    meter.spend(this.stepper.costOf(next));
    return next;
  }

  private remember(length: number, vector: Vector<T>, meter: Meter): void {
    const row = new Map<number, T>();
    vector.states.forEach((state, i) => row.set(state, vector.values[i]));
    this.cache.set(length, row);
    this.cachedWords += MAP_WORDS + ENTRY_WORDS * row.size + this.spaceOf(vector);
    meter.spend(MAP_WORDS + ENTRY_WORDS * row.size);
    meter.checkMemory(this.keptWords + this.cachedWords);
  }

  private spaceOf(vector: Vector<T>): number {
    return vector.states.length * spaceOf(this.stepper.wordsOf(vector));
  }
}
