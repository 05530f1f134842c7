/** The table of the digit dynamic programme, which counts and sums the accepted numbers in a range. */
import type { Table } from '../model/table.ts';
import { type Meter, spaceOf } from './meter.ts';
import type { Arithmetic } from './semiring.ts';
import { type Matrix, SparseAlgebra, type Vector } from './sparse-algebra.ts';

/**
 * For each length, state and group of accepting states: how many strings of digits lead from the state into the
 * group, and the sum of their values. Totals are flat lists, with a count and then a sum for each group.
 */
export class DigitTails<T> {
  private readonly arithmetic: Arithmetic<T>;
  private readonly base: T;
  private readonly stateCount: number;
  private readonly algebra: SparseAlgebra<T>;
  /** One step back, where an edge weighs the number of its digits, or their sum. */
  private readonly byCount: Matrix<T>;
  private readonly byValue: Matrix<T>;
  /** For each length, the totals of one state after another. */
  private readonly tables: T[][] = [];
  private readonly placeValues: T[];
  /** The last table again, as a vector of counts and one of sums for each group. */
  private frontier: Vector<T>[];
  private heldWords = 0;

  /** @param symbols The symbol of each digit. */
  constructor(
    reversed: Table,
    groups: readonly number[][],
    symbols: readonly number[],
    arithmetic: Arithmetic<T>,
  ) {
    const weights = (weightOf: (digit: number) => number): (T | undefined)[] => {
      const sums: number[] = [];
      symbols.forEach((symbol, digit) => (sums[symbol] = (sums[symbol] ?? 0) + weightOf(digit)));
      return sums.map((sum) => arithmetic.from(sum));
    };
    this.arithmetic = arithmetic;
    this.base = arithmetic.from(symbols.length);
    this.stateCount = reversed.stateCount;
    this.algebra = new SparseAlgebra(arithmetic, reversed.stateCount);
    this.byCount = this.algebra.matrixOf(
      reversed,
      weights(() => 1),
    );
    this.byValue = this.algebra.matrixOf(
      reversed,
      weights((digit) => digit),
    );
    this.placeValues = [arithmetic.one];
    this.frontier = groups.flatMap((states) => [this.algebra.unit(states), this.algebra.unit([])]);
  }

  noTotals(): T[] {
    return this.frontier.map(() => this.arithmetic.zero);
  }

  /** The base to the power of `length`. */
  placeValue(length: number): T {
    return this.placeValues[length];
  }

  /** Adds the numbers that are `start` plus a tail. */
  addTo(totals: T[], state: number, length: number, start: T): void {
    const { arithmetic } = this;
    const table = this.tables[length];
    for (let i = 0, at = state * totals.length; i < totals.length; i += 2, at += 2) {
      const sum = arithmetic.add(table[at + 1], arithmetic.multiply(table[at], start));
      totals[i] = arithmetic.add(totals[i], table[at]);
      totals[i + 1] = arithmetic.add(totals[i + 1], sum);
    }
  }

  /** Makes the tables up to this length. One that is refused leaves the others as they were. */
  extendTo(length: number, meter: Meter): void {
    const { arithmetic, tables, placeValues } = this;
    while (tables.length <= length) {
      const place = placeValues[tables.length];
      const width = this.frontier.length;
      const space = (this.stateCount + 1) * (width + 1) * spaceOf(2 * (arithmetic.wordsOf?.([place]) ?? 0));
      meter.checkMemory(this.heldWords + space);
      const frontier =
        tables.length === 0 ? this.frontier : this.advance(placeValues[tables.length - 1], meter);
      const table = new Array<T>(this.stateCount * width).fill(arithmetic.zero);
      frontier.forEach(({ states, values }, column) => {
        for (let i = 0; i < states.length; i++) table[states[i] * width + column] = values[i];
      });
      tables.push(table);
      placeValues.push(arithmetic.multiply(place, this.base));
      this.frontier = frontier;
      this.heldWords += space;
    }
  }

  /** Puts a digit, whose unit is worth `place`, before every tail. */
  private advance(place: T, meter: Meter): Vector<T>[] {
    const { arithmetic, algebra, frontier } = this;
    const step = (vector: Vector<T>, matrix: Matrix<T>): Vector<T> => {
      const next = algebra.advance(vector, matrix);
      meter.spend(algebra.costOf(next));
      return next;
    };
    return frontier.map((vector, column) => {
      const carried = step(vector, this.byCount);
      if (column % 2 === 0) return carried;
      // The states that have a sum are among those that have a count.
      const { states, values } = step(frontier[column - 1], this.byValue);
      const earlier = new Map(carried.states.map((state, i) => [state, carried.values[i]]));
      const sumOf = (state: number, i: number): T =>
        arithmetic.add(arithmetic.multiply(values[i], place), earlier.get(state) ?? arithmetic.zero);
      return { states, values: states.map(sumOf) };
    });
  }
}
