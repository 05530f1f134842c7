/** Boolean formulas as reduced ordered binary decision diagrams (Bryant), so that equal formulas are equal numbers. */
import { PairIndex } from '../../core/containers/pair-index.ts';
import type { WorkLimit } from '../work-limit.ts';

export type Formula = number;
export const FALSE = 0;
export const TRUE = 1;

/** Operations recurse once for each variable on a path, and must fit on the stack. */
const MAX_HEIGHT = 1200;

export class Bdd {
  private readonly variables = [Infinity, Infinity];
  private readonly lows = [FALSE, TRUE];
  private readonly highs = [FALSE, TRUE];
  private readonly heights = [0, 0];
  private readonly negations = [TRUE, FALSE];
  private readonly branches = new PairIndex();
  private readonly nodes = new PairIndex();
  private readonly operands = new PairIndex();
  private readonly conjunctions: Formula[] = [];
  private readonly work: WorkLimit;

  constructor(work: WorkLimit) {
    this.work = work;
  }

  variable(index: number): Formula {
    return this.node(index, FALSE, TRUE);
  }

  /** The variable that a formula other than a constant tests first. */
  top(formula: Formula): number {
    return this.variables[formula];
  }

  /** What is left of a formula if its top variable is false. */
  low(formula: Formula): Formula {
    return this.lows[formula];
  }

  high(formula: Formula): Formula {
    return this.highs[formula];
  }

  not(formula: Formula): Formula {
    if (this.negations[formula] < 0) {
      const negation = this.node(
        this.top(formula),
        this.not(this.low(formula)),
        this.not(this.high(formula)),
      );
      this.negations[formula] = negation;
      this.negations[negation] = formula;
    }
    return this.negations[formula];
  }

  and(left: Formula, right: Formula): Formula {
    if (left > right) return this.and(right, left);
    if (left === FALSE) return FALSE;
    if (left === TRUE || left === right) return right;
    const id = this.operands.idOf(left, right);
    if (id < this.conjunctions.length) return this.conjunctions[id];
    this.conjunctions.push(FALSE);
    this.work.spend(2);
    const top = Math.min(this.top(left), this.top(right));
    const splitsLeft = this.top(left) === top;
    const splitsRight = this.top(right) === top;
    const low = this.and(splitsLeft ? this.low(left) : left, splitsRight ? this.low(right) : right);
    const high = this.and(splitsLeft ? this.high(left) : left, splitsRight ? this.high(right) : right);
    return (this.conjunctions[id] = this.node(top, low, high));
  }

  or(left: Formula, right: Formula): Formula {
    if (left === FALSE) return right;
    return right === FALSE ? left : this.not(this.and(this.not(left), this.not(right)));
  }

  private node(variable: number, low: Formula, high: Formula): Formula {
    if (low === high) return low;
    const formula = this.nodes.idOf(variable, this.branches.idOf(low, high)) + 2;
    if (formula === this.variables.length) {
      const height = 1 + Math.max(this.heights[low], this.heights[high]);
      if (height > MAX_HEIGHT) throw this.work.exceeded();
      this.variables.push(variable);
      this.lows.push(low);
      this.highs.push(high);
      this.heights.push(height);
      this.negations.push(-1);
      this.work.spend(3);
    }
    return formula;
  }
}
