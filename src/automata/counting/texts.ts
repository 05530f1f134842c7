/** Counts that follow a given text. Its characters choose the matrix of each step. */
import { NO_STATE, successor } from '../model/automaton.ts';
import type { Table } from '../model/table.ts';
import { countingWeights } from './by-length.ts';
import type { CountingDfa } from './counting-dfa.ts';
import type { Meter } from './meter.ts';
import { type Arithmetic, SMALL_COUNTS } from './semiring.ts';
import { Matrix, SparseAlgebra } from './sparse-algebra.ts';

/** For a character, the matrix of the edges that read it. */
function characterMatrices<T>(table: Table, algebra: SparseAlgebra<T>): (char: number) => Matrix<T> {
  const matrices: Matrix<T>[] = [];
  const nowhere = algebra.unit([]);
  return (char) => {
    const symbol = table.classes.classOf(char);
    return (matrices[symbol] ??= new Matrix((state) => {
      const target = successor(table, state, symbol);
      return target === NO_STATE ? nowhere : algebra.unit([target]);
    }));
  };
}

export function countFillings<T>(
  dfa: CountingDfa,
  template: string,
  wildcard: number,
  arithmetic: Arithmetic<T>,
  meter: Meter,
): bigint {
  const { table } = dfa;
  const algebra = new SparseAlgebra(arithmetic, table.stateCount);
  const matrixOf = characterMatrices(table, algebra);
  const anything = algebra.matrixOf(table, countingWeights(dfa, arithmetic).ofSymbols);
  let vector = algebra.unit(table.starts);
  for (const char of dfa.charsOf(template)) {
    vector = algebra.advance(vector, char === wildcard ? anything : matrixOf(char));
    meter.spend(algebra.costOf(vector));
  }
  return arithmetic.toBigInt(algebra.accepted(vector, table));
}

/** A state's weight is the number of earlier offsets from which the text leads to it. */
export function countSubstrings(dfa: CountingDfa, text: string, meter: Meter): bigint {
  const { table } = dfa;
  const algebra = new SparseAlgebra(SMALL_COUNTS, table.stateCount);
  const matrixOf = characterMatrices(table, algebra);
  let vector = algebra.unit([]);
  let total = 0n;
  let pending = 0;
  for (const char of dfa.charsOf(text)) {
    // The start may now be listed twice, and `advance` adds the two up.
    vector.states.push(table.starts[0]);
    vector.values.push(1);
    vector = algebra.advance(vector, matrixOf(char));
    meter.spend(vector.states.length);
    pending += algebra.accepted(vector, table);
    if (pending > 2 ** 32) [total, pending] = [total + BigInt(pending), 0];
  }
  return total + BigInt(pending);
}
