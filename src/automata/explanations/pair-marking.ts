/** Explains minimization by table filling. */
import { showChars, showWord } from '../../syntax/labels.ts';
import type { Dfa } from '../dfa-and-nfa.ts';
import { CompleteTable, listBlocks } from '../minimization/complete-table.ts';
import type { Pair } from '../minimization/table-filling.ts';
import type { LimitOptions } from '../model/budget.ts';
import { type Explained, explanationBudget, Steps } from './explanation.ts';
import { type MinimizationExplanation, MinimizationFrame } from './minimization.ts';
import { findSeparators, type Separator } from './separators.ts';

/** The marking of one pair of states, with a shortest suffix that tells them apart. */
export interface MarkStep extends Separator, Explained {}

/** Table filling, step by step. */
export interface TableFillingExplanation<Output = unknown> extends MinimizationExplanation<Output> {
  /** In order of the length of their suffixes. The pairs that are not here are equivalent. */
  readonly steps: readonly MarkStep[];
}

/** Follows minimization by table filling. `maxStates` is 1,000 by default. */
export function explainTableFilling<Output>(
  dfa: Dfa<Output>,
  options?: LimitOptions,
): TableFillingExplanation<Output> {
  const budget = explanationBudget(options);
  const frame = new MinimizationFrame(dfa, true, budget);
  const { machine, names } = frame;
  const complete = new CompleteTable(machine.table, machine.notes.outputs, budget);
  const steps = new Steps<MarkStep>(budget);
  const show = ([p, q]: Pair): string => `(${names.of(p)}, ${names.of(q)})`;

  const { suffixes, blockOf } = findSeparators(complete, ({ pair, suffix }, cause) => {
    const accepting = pair.filter((state) => machine.isAccepting(state));
    let reason = accepting.length === 1 ? `only ${names.of(accepting[0])} accepts` : 'their outputs differ';
    if (cause !== undefined) {
      const chars = showChars(complete.charsOf(cause.letter));
      reason = `reading ${chars} leads to the marked pair ${show(cause.pair)}, so ${showWord(suffix)} tells them apart`;
    }
    steps.add({ pair, suffix, text: `Mark ${show(pair)}: ${reason}.` });
  });
  const table = suffixes.lines(complete.states, (state) => names.of(state));
  return {
    ...frame.finish(complete.quotient(blockOf), listBlocks(blockOf), steps.lines, table),
    steps: steps.list,
  };
}
