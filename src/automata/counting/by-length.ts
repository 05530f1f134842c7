/** The total weight of the words of a length: one step for each character, by squaring, or by a recurrence. */
import type { CountingDfa } from './counting-dfa.ts';
import { costOfProduct, type Meter, spaceOf } from './meter.ts';
import type { Weighing } from './options.ts';
import { Recurrences } from './recurrence.ts';
import type { Arithmetic, SizedSemiring } from './semiring.ts';
import { Matrix, SparseAlgebra, type Vector } from './sparse-algebra.ts';

/** The weight of each symbol, and the semiring that they are in. */
export interface Weights<T> {
  readonly semiring: SizedSemiring<T>;
  readonly ofSymbols: readonly (T | undefined)[];
}

/** Each word weighs one. */
export function countingWeights<T>({ sizes }: CountingDfa, arithmetic: Arithmetic<T>): Weights<T> {
  return { semiring: arithmetic, ofSymbols: sizes.map((size) => arithmetic.from(size)) };
}

export function weightsOfCharacters<T>(
  { table }: CountingDfa,
  { semiring, weight }: Weighing<T>,
): Weights<T> {
  const ofSymbols: T[] = [];
  for (const symbol of table.usedSymbols()) {
    let sum = semiring.zero;
    for (const char of table.classes.setOf(symbol))
      sum = semiring.add(sum, weight(String.fromCodePoint(char)));
    ofSymbols[symbol] = sum;
  }
  return { semiring, ofSymbols };
}

/** The weights of the lengths 0, 1, 2 and so on. It ends where no word is that long. */
export function* weighEachLength<T>(
  { table }: CountingDfa,
  weights: Weights<T>,
  meter: Meter,
): Generator<T, void> {
  const algebra = new SparseAlgebra(weights.semiring, table.stateCount);
  const matrix = algebra.matrixOf(table, weights.ofSymbols);
  for (let vector = algebra.unit(table.starts); vector.states.length > 0;) {
    yield algebra.accepted(vector, table);
    vector = algebra.advance(vector, matrix);
    meter.spend(algebra.costOf(vector));
  }
}

export function weighByStepping<T>(
  { table }: CountingDfa,
  weights: Weights<T>,
  length: bigint,
  meter: Meter,
): T {
  const algebra = new SparseAlgebra(weights.semiring, table.stateCount);
  const matrix = algebra.matrixOf(table, weights.ofSymbols);
  let vector = algebra.unit(table.starts);
  for (let left = Number(length); left > 0 && vector.states.length > 0; left--) {
    vector = algebra.advance(vector, matrix);
    meter.spend(algebra.costOf(vector));
  }
  return algebra.accepted(vector, table);
}

/** The square of a matrix. Its cost is known beforehand, and the `later` squarings will seldom cost less. */
function square<T>(rows: Vector<T>[], algebra: SparseAlgebra<T>, later: number, meter: Meter): Vector<T>[] {
  let productCount = rows.length;
  let words = 0;
  for (const row of rows) {
    for (const state of row.states) productCount += rows[state].states.length;
    words = Math.max(words, algebra.wordsOf(row));
  }
  meter.foresee(productCount * costOfProduct(words) * (1 + later));
  meter.spend(productCount * costOfProduct(words));
  meter.checkMemory(Math.min(productCount, rows.length ** 2) * spaceOf(2 * words));
  const matrix = new Matrix((state) => rows[state]);
  return rows.map((row) => algebra.advance(row, matrix));
}

/** `start` after `length` steps of a matrix. */
function power<T>(
  matrix: Vector<T>[],
  start: Vector<T>,
  length: bigint,
  algebra: SparseAlgebra<T>,
  meter: Meter,
): Vector<T> {
  let rows = matrix;
  let vector = start;
  const bits = length.toString(2);
  for (let at = bits.length - 1; at >= 0; at--) {
    if (bits[at] === '1') vector = algebra.advance(vector, new Matrix((state) => rows[state]));
    if (at > 0) rows = square(rows, algebra, at - 1, meter);
  }
  return vector;
}

export function weighBySquaring<T>(
  { table }: CountingDfa,
  weights: Weights<T>,
  length: bigint,
  meter: Meter,
): T {
  const algebra = new SparseAlgebra(weights.semiring, table.stateCount);
  const matrix = algebra.matrixOf(table, weights.ofSymbols);
  const rows = Array.from({ length: table.stateCount }, (_, state) => matrix.row(state));
  return algebra.accepted(power(rows, algebra.unit(table.starts), length, algebra, meter), table);
}

/** The number of words of up to this length, in floating point: right to several digits, or `Infinity`. */
export function estimateUpTo({ table, sizes }: CountingDfa, length: bigint, meter: Meter): number {
  // Accepting states lead to one more state, which keeps all that it is given.
  const total = table.stateCount;
  const algebra = new SparseAlgebra<number>(
    { zero: 0, one: 1, add: (a, b) => a + b, multiply: (a, b) => a * b },
    total + 1,
  );
  const matrix = algebra.matrixOf(table, sizes);
  const rows = Array.from({ length: total }, (_, state) => {
    const { states, values } = matrix.row(state);
    return table.isAccepting(state)
      ? { states: [...states, total], values: [...values, 1] }
      : { states, values };
  });
  const { states, values } = power(
    [...rows, algebra.unit([total])],
    algebra.unit(table.starts),
    length + 1n,
    algebra,
    meter,
  );
  return values[states.indexOf(total)] ?? 0;
}

/** @param grows Whether values get longer with the words, which makes their products dear. */
export function weighLength<T>(
  dfa: CountingDfa,
  weights: Weights<T>,
  length: bigint,
  grows: boolean,
  meter: Meter,
): T {
  const { stateCount, targets } = dfa.table;
  const size = Number(length);
  const stepping = size * (stateCount + targets.length);
  const squaring = stateCount ** 3 * (Math.log2(size + 1) + (grows ? Math.sqrt(size) / 4 : 0));
  // Where stepping cannot finish, squaring still may, since its estimate is for a matrix without zeros.
  const squares = size > stateCount && stepping > Math.min(squaring, meter.maxSteps) && !dfa.isFinite;
  return (squares ? weighBySquaring : weighByStepping)(dfa, weights, length, meter);
}

/** For a modulus. There may be no answer if it is composite. */
export function countByRecurrence<T>(
  dfa: CountingDfa,
  arithmetic: Arithmetic<T>,
  length: bigint,
  meter: Meter,
): T | undefined {
  const terms = new Array<T>(2 * dfa.table.stateCount).fill(arithmetic.zero);
  let known = 0;
  for (const count of weighEachLength(dfa, countingWeights(dfa, arithmetic), meter)) {
    terms[known] = count;
    if (++known === terms.length) break;
  }
  return new Recurrences(arithmetic, arithmetic.modulus!, meter).term(terms, length);
}

export function countLength<T>(dfa: CountingDfa, arithmetic: Arithmetic<T>, length: bigint, meter: Meter): T {
  const isExact = arithmetic.modulus === undefined;
  const { stateCount, targets } = dfa.table;
  const size = Number(length);
  const step = stateCount + targets.length;
  const recurrence = 2 * stateCount * step + stateCount ** 2 * Math.log2(size + 1);
  // Its terms may take half of the steps. The rest are kept for squaring, in case it cannot be found.
  const recurs =
    !isExact && recurrence < size * step && 4 * stateCount * step < meter.maxSteps && !dfa.isFinite;
  const count = recurs ? countByRecurrence(dfa, arithmetic, length, meter) : undefined;
  return count ?? weighLength(dfa, countingWeights(dfa, arithmetic), length, isExact, meter);
}
