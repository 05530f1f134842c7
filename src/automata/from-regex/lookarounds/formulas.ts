/** Binary decision diagrams, in which the lookaheads that are still open are held. */
import { LimitError } from '../../../core/errors.ts';
import type { Budget } from '../../model/budget.ts';
import { IntList } from '../../../core/containers/int-list.ts';
import { PairIndex } from '../../../core/containers/pair-index.ts';

export const FALSE = 0;
export const TRUE = 1;

/** The operations recurse once for each variable on a path, and this many fit any stack. */
const MAX_DEPTH = 2000;
/** What a node and a remembered operation cost, in cells and in steps. */
const NODE_CELLS = 10;
const ANSWER_CELLS = 10;
const ANSWER_STEPS = 32;
const NO_VARIABLE = 0x7fffffff;

/**
 * Boolean functions of integer variables, as reduced ordered decision diagrams. A formula is a number, and equal
 * functions get the same one, which is what makes an automaton with formulas for states finite and small.
 */
export class Formulas {
  private readonly budget: Budget;
  private readonly branches = new PairIndex();
  /** A formula is a variable and the number of its two branches. */
  private readonly nodes = new PairIndex();
  private readonly depths = new IntList();
  private readonly questions = new PairIndex();
  /** For each question, its answer plus one. */
  private readonly answers = new IntList();

  constructor(budget: Budget) {
    this.budget = budget;
    for (const constant of [FALSE, TRUE])
      this.nodes.idOf(NO_VARIABLE, this.branches.idOf(constant, constant));
  }

  variable(variable: number): number {
    return this.node(variable, TRUE, FALSE);
  }

  /** The first variable of a formula that is not a constant. */
  top(formula: number): number {
    return this.nodes.left(formula);
  }

  whenTrue(formula: number): number {
    return this.branches.left(this.nodes.right(formula));
  }

  whenFalse(formula: number): number {
    return this.branches.right(this.nodes.right(formula));
  }

  not(formula: number): number {
    return this.choose(formula, FALSE, TRUE);
  }

  and(left: number, right: number): number {
    return this.choose(left, right, FALSE);
  }

  or(left: number, right: number): number {
    return this.choose(left, TRUE, right);
  }

  /** Joins the last variables first, so that each step adds to the top of the diagram and copies nothing. */
  anyOf(formulas: number[]): number {
    return formulas
      .sort((a, b) => this.top(b) - this.top(a))
      .reduce((all, formula) => this.or(formula, all), FALSE);
  }

  /** `yes` where `condition` holds, and `no` elsewhere. */
  choose(condition: number, yes: number, no: number): number {
    if (condition === TRUE || yes === no) return yes;
    if (condition === FALSE) return no;
    if (yes === TRUE && no === FALSE) return condition;
    const first = this.top(condition);
    const isVariable = this.whenTrue(condition) === TRUE && this.whenFalse(condition) === FALSE;
    if (isVariable && first < this.top(yes) && first < this.top(no)) return this.node(first, yes, no);
    const question = this.questions.idOf(condition, this.branches.idOf(yes, no));
    if (this.answers.get(question) === 0) {
      this.budget.hold(ANSWER_CELLS);
      this.budget.spend(ANSWER_STEPS);
      const top = Math.min(first, this.top(yes), this.top(no));
      const high = this.choose(
        this.given(condition, top, true),
        this.given(yes, top, true),
        this.given(no, top, true),
      );
      const low = this.choose(
        this.given(condition, top, false),
        this.given(yes, top, false),
        this.given(no, top, false),
      );
      this.answers.set(question, this.node(top, high, low) + 1);
    }
    return this.answers.values[question] - 1;
  }

  private given(formula: number, top: number, value: boolean): number {
    if (this.top(formula) !== top) return formula;
    return value ? this.whenTrue(formula) : this.whenFalse(formula);
  }

  private node(variable: number, high: number, low: number): number {
    if (high === low) return high;
    const depth = 1 + Math.max(this.depths.get(high), this.depths.get(low));
    if (depth > MAX_DEPTH)
      throw new LimitError('too many lookaheads are undecided at one position', MAX_DEPTH);
    const formula = this.nodes.idOf(variable, this.branches.idOf(high, low));
    if (this.depths.get(formula) === 0) this.budget.hold(NODE_CELLS);
    this.depths.set(formula, depth);
    return formula;
  }
}
