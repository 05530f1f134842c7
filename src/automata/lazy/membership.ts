import { LimitError } from '../../core/errors.ts';
import { Budget } from '../model/budget.ts';
import { Run } from '../operations/run.ts';
import { type LazyNode, Evaluator } from './graph.ts';

/** Tests strings one after another, and keeps the states that it has met for the next. */
export class MembershipTester {
  private readonly node: LazyNode;
  private readonly maxStates: number | undefined;
  private runs: readonly (Run | undefined)[] | undefined;

  constructor(node: LazyNode, maxStates: number | undefined) {
    this.node = node;
    this.maxStates = maxStates;
  }

  has(word: string): boolean {
    const isFresh = this.runs === undefined;
    try {
      const [included, excluded] = (this.runs ??= this.start());
      return included!.accepts(word, 'units') && !excluded?.accepts(word, 'units');
    } catch (error) {
      // Earlier words may have used up the budget, which must not count against this one.
      this.runs = undefined;
      if (isFresh || !(error instanceof LimitError)) throw error;
      return this.has(word);
    }
  }

  private start(): (Run | undefined)[] {
    const automata = new Evaluator(new Budget(this.maxStates)).difference(this.node);
    return automata.map((automaton) => automaton && new Run(automaton));
  }
}
