/** Counts that follow a given text. Its characters choose the matrix of each step. */
import { NO_STATE, successor } from '../model/automaton.ts';
import type { Table } from '../model/table.ts';
import { countingWeights } from './by-length.ts';
import type { Census } from './census.ts';
import type { Meter } from './meter.ts';
import { type Arithmetic, SMALL_COUNTS } from './semiring.ts';
import { Matrix, Stepper } from './stepper.ts';

/** For a character, the matrix of the edges that read it. */
function characterMatrices<T>(table: Table, stepper: Stepper<T>): (char: number) => Matrix<T> {
  const matrices: Matrix<T>[] = [];
  const nowhere = stepper.unit([]);
  return (char) => {
    const symbol = table.classes.classOf(char);
    return (matrices[symbol] ??= new Matrix((state) => {
      const target = successor(table, state, symbol);
      return target === NO_STATE ? nowhere : stepper.unit([target]);
    }));
  };
}

export function countFillings<T>(
  census: Census,
  template: string,
  wildcard: number,
  arithmetic: Arithmetic<T>,
  meter: Meter,
): bigint {
  const { table } = census;
  const stepper = new Stepper(arithmetic, table.stateCount);
  const matrixOf = characterMatrices(table, stepper);
  const anything = stepper.matrixOf(table, countingWeights(census, arithmetic).ofSymbols);
  let vector = stepper.unit(table.starts);
  for (const char of census.charsOf(template)) {
    vector = stepper.advance(vector, char === wildcard ? anything : matrixOf(char));
    meter.spend(stepper.costOf(vector));
  }
  return arithmetic.toBigInt(stepper.accepted(vector, table));
}

/** A state's weight is the number of earlier offsets from which the text leads to it. */
export function countSubstrings(census: Census, text: string, meter: Meter): bigint {
  const { table } = census;
  const stepper = new Stepper(SMALL_COUNTS, table.stateCount);
  const matrixOf = characterMatrices(table, stepper);
  let vector = stepper.unit([]);
  let total = 0n;
  let pending = 0;
  for (const char of census.charsOf(text)) {
    // The start may now be listed twice, and `advance` adds the two up.
    vector.states.push(table.starts[0]);
    vector.values.push(1);
    vector = stepper.advance(vector, matrixOf(char));
    meter.spend(vector.states.length);
    pending += stepper.accepted(vector, table);
    if (pending > 2 ** 32) [total, pending] = [total + BigInt(pending), 0];
  }
  return total + BigInt(pending);
}
