/** The table of completions by length, which guides ranking, listing and sampling. */
import type { Weights } from './by-length.ts';
import type { CountingDfa } from './counting-dfa.ts';
import { type Meter, spaceOf } from './meter.ts';
import { type Matrix, SparseAlgebra, STEPS_PER_VECTOR, type Vector } from './sparse-algebra.ts';

/** Every so many rows, one is kept for good. */
const STRIDE = 64;
/** The other rows are kept up to this many 64-bit words, which is 64 MB. */
const CACHE_WORDS = 1 << 23;
/** The memory and the time that a row takes when it is empty, and the memory of an entry in a `Map`. */
const ROW_WORDS = 24;
export const ROW_STEPS = 250;
const ENTRY_WORDS = 8;

/** A vector that can be asked about one state: an array or a `Map`, whichever is smaller. */
export class Row<T> {
  /** If so, no state has a longer completion either. */
  readonly isEmpty: boolean;
  /** Its memory, without that of the values. */
  readonly words: number;
  private readonly dense: (T | undefined)[] | undefined;
  private readonly sparse: Map<number, T> | undefined;

  constructor({ states, values }: Vector<T>, stateCount: number) {
    this.isEmpty = states.length === 0;
    this.words = ROW_WORDS + Math.min(stateCount, ENTRY_WORDS * states.length);
    if (stateCount <= ENTRY_WORDS * states.length) {
      this.dense = new Array<T | undefined>(stateCount);
      for (let i = 0; i < states.length; i++) this.dense[states[i]] = values[i];
    } else {
      this.sparse = new Map(states.map((state, i) => [state, values[i]]));
    }
  }

  /** `undefined` for a state that has no completion. */
  get(state: number): T | undefined {
    return this.dense ? this.dense[state] : this.sparse!.get(state);
  }
}

/**
 * For each length and state, the weight of the words of that length that lead from the state to acceptance.
 * Exact counts make this table quadratic in the length, so most of its rows are only cached. A word is spelled
 * from its longest remainder down, which rebuilds each stretch between two kept rows once.
 */
export class Completions<T> {
  private readonly dfa: CountingDfa;
  private readonly algebra: SparseAlgebra<T>;
  private readonly matrix: Matrix<T>;
  private readonly capacity: number;
  private readonly kept: Vector<T>[];
  private readonly cache = new Map<number, Row<T>>();
  /** Lengths that are asked for in ascending order go on from here. */
  private latest: { readonly length: number; readonly vector: Vector<T> };
  private keptWords = 0;
  private cachedWords = 0;

  constructor(dfa: CountingDfa, { semiring, ofSymbols }: Weights<T>, capacity: number = CACHE_WORDS) {
    this.capacity = capacity;
    this.dfa = dfa;
    this.algebra = new SparseAlgebra(semiring, dfa.table.stateCount);
    this.matrix = this.algebra.matrixOf(dfa.reversed, ofSymbols);
    this.kept = [this.algebra.unit(dfa.reversed.starts)];
    this.latest = { length: 0, vector: this.kept[0] };
  }

  row(length: number, meter: Meter): Row<T> {
    return this.cache.get(length) ?? this.rebuild(length, meter);
  }

  /** The weight of the accepted words of this length, or `undefined` if there are none. */
  ofStart(length: number, meter: Meter): T | undefined {
    return this.row(length, meter).get(this.dfa.table.starts[0]);
  }

  private rebuild(length: number, meter: Meter): Row<T> {
    if (this.cachedWords > this.capacity) {
      this.cache.clear();
      this.cachedWords = 0;
    }
    if (this.latest.length !== length - 1) {
      const stretch = Math.min(Math.floor(length / STRIDE), this.kept.length - 1);
      this.latest = { length: stretch * STRIDE, vector: this.kept[stretch] };
    }
    if (!this.dfa.isFinite) meter.foresee(STEPS_PER_VECTOR * (length - this.latest.length));
    while (this.latest.length < length && this.latest.vector.states.length > 0) {
      if (length - this.latest.length < STRIDE && !this.cache.has(this.latest.length)) this.remember(meter);
      this.advance(meter);
    }
    return this.remember(meter);
  }

  private advance(meter: Meter): void {
    const length = this.latest.length + 1;
    const vector = this.algebra.advance(this.latest.vector, this.matrix);
    meter.spend(this.algebra.costOf(vector));
    if (length === STRIDE * this.kept.length) {
      const words = vector.states.length * spaceOf(this.algebra.wordsOf(vector));
      meter.checkMemory(this.keptWords + words);
      this.keptWords += words;
      this.kept.push(vector);
    }
    this.latest = { length, vector };
  }

  private remember(meter: Meter): Row<T> {
    const { length, vector } = this.latest;
    const row = new Row(vector, this.dfa.table.stateCount);
    const valueWords = this.algebra.wordsOf(vector);
    this.cache.set(length, row);
    this.cachedWords += row.words + (valueWords === 0 ? 0 : vector.states.length * spaceOf(valueWords));
    meter.spend(ROW_STEPS + row.words);
    meter.checkMemory(this.keptWords + this.cachedWords);
    return row;
  }
}
