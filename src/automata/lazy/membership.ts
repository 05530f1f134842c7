/** `Language.has`: tests strings one after another, and keeps the states that it has met for the next. */
import { LimitError } from '../../core/errors.ts';
import { Budget, DEFAULT_MAX_STATES } from '../model/budget.ts';
import { asTable, type Table } from '../model/table.ts';
import { withEpsilonRestored } from '../operations/epsilon.ts';
import { Acceptor } from '../simulation/acceptor.ts';
import { MAX_BITSET_STATES } from '../simulation/four-russians.ts';
import { Evaluator, type LazyNode } from './graph.ts';

export class MembershipTester {
  private readonly node: LazyNode;
  private readonly maxStates: number;
  private acceptors: readonly (Acceptor | undefined)[] | undefined;

  constructor(node: LazyNode, maxStates: number = DEFAULT_MAX_STATES) {
    this.node = node;
    this.maxStates = maxStates;
  }

  has(word: string): boolean {
    const isFresh = this.acceptors === undefined;
    try {
      const [included, excluded] = (this.acceptors ??= this.start());
      return included!.accepts(word) && !excluded?.accepts(word);
    } catch (error) {
      // Earlier words may have used up the budget, which must not count against this one.
      this.acceptors = undefined;
      if (isFresh || !(error instanceof LimitError)) throw error;
      return this.has(word);
    }
  }

  private start(): (Acceptor | undefined)[] {
    const automata = new Evaluator(new Budget(this.maxStates)).difference(this.node);
    return automata.map(
      (automaton, side) => automaton && new Acceptor(automaton, 'units', () => this.smallTable(side)),
    );
  }

  /** Evaluates the graph again on a budget of its own, so that giving up leaves the lazy automaton usable. */
  private smallTable(side: number): Table | undefined {
    const budget = new Budget(Math.min(this.maxStates, MAX_BITSET_STATES));
    try {
      return asTable(withEpsilonRestored(new Evaluator(budget).difference(this.node)[side]!));
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }
}
