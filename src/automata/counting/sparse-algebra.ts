/**
 * The one dynamic programme. A vector gives each state the total weight of some paths that end there, a matrix
 * gives the weights of one more step, and `advance` multiplies the two. Every count in this folder is a choice of
 * matrices. Both are sparse, so a step costs only the edges of the states that are in play.
 */
import type { Table } from '../model/table.ts';
import { costOfSum } from './meter.ts';
import type { SizedSemiring } from './semiring.ts';

/** `states[i]` has the weight `values[i]`, and all other states have none. */
export interface Vector<T> {
  readonly states: number[];
  readonly values: T[];
}

/** The weights of the steps out of each state. A row is worked out when it is first needed. */
export class Matrix<T> {
  private readonly rows: (Vector<T> | undefined)[] = [];
  private readonly makeRow: (state: number) => Vector<T>;

  constructor(makeRow: (state: number) => Vector<T>) {
    this.makeRow = makeRow;
  }

  row(state: number): Vector<T> {
    return (this.rows[state] ??= this.makeRow(state));
  }
}

/** What a step costs before it has followed any edge. */
export const STEPS_PER_VECTOR = 20;

export class SparseAlgebra<T> {
  readonly semiring: SizedSemiring<T>;
  /** For each state, a guess at its place in the vector that is being written. It is checked, so never cleared. */
  private readonly places: Int32Array;
  private productCount = 0;

  constructor(semiring: SizedSemiring<T>, stateCount: number) {
    this.semiring = semiring;
    this.places = new Int32Array(stateCount);
  }

  advance({ states, values }: Vector<T>, matrix: Matrix<T>): Vector<T> {
    const { semiring, places } = this;
    const targets: number[] = [];
    const sums: T[] = [];
    let productCount = 0;
    for (let i = 0; i < states.length; i++) {
      const row = matrix.row(states[i]);
      productCount += row.states.length;
      for (let j = 0; j < row.states.length; j++) {
        const target = row.states[j];
        const weight = row.values[j];
        const value = weight === semiring.one ? values[i] : semiring.multiply(values[i], weight);
        const place = places[target];
        if (place < targets.length && targets[place] === target) {
          sums[place] = semiring.add(sums[place], value);
        } else {
          places[target] = targets.length;
          targets.push(target);
          sums.push(value);
        }
      }
    }
    this.productCount = productCount;
    return { states: targets, values: sums };
  }

  /** The steps that the last `advance` took, given its result. */
  costOf(result: Vector<T>): number {
    return STEPS_PER_VECTOR + this.productCount * costOfSum(this.wordsOf(result));
  }

  wordsOf({ values }: Vector<T>): number {
    return this.semiring.wordsOf?.(values) ?? 0;
  }

  /** The vector in which each of `states` has the weight of the empty word. */
  unit(states: readonly number[]): Vector<T> {
    return { states: [...states], values: states.map(() => this.semiring.one) };
  }

  /** The total weight of the accepting states. */
  accepted({ states, values }: Vector<T>, { accepting }: Table): T {
    let total = this.semiring.zero;
    for (let i = 0; i < states.length; i++) {
      if (accepting[states[i]] === 1) total = this.semiring.add(total, values[i]);
    }
    return total;
  }

  /** The edges of a table, with parallel ones added up. A symbol whose weight is `undefined` is left out. */
  matrixOf({ offsets, symbols, targets }: Table, weights: readonly (T | undefined)[]): Matrix<T> {
    return new Matrix((state) => {
      const row = new Map<number, T>();
      for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
        const weight = weights[symbols[edge]];
        if (weight === undefined) continue;
        const known = row.get(targets[edge]);
        row.set(targets[edge], known === undefined ? weight : this.semiring.add(known, weight));
      }
      return { states: [...row.keys()], values: [...row.values()] };
    });
  }
}
