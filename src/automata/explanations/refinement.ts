/** Explains minimization by Moore's or Hopcroft's partition refinement. */
import { checkChoice, checkOptions } from '../../core/arguments.ts';
import type { CharSet } from '../../core/char-set.ts';
import { showChars } from '../../syntax/labels.ts';
import type { Dfa } from '../dfa-and-nfa.ts';
import { CompleteTable, listBlocks } from '../minimization/complete-table.ts';
import { mooreBlocks } from '../minimization/moore.ts';
import type { Budget, LimitOptions } from '../model/budget.ts';
import { minimize, type Quotient } from '../minimization/hopcroft.ts';
import { type Explained, explanationBudget, Steps } from './explanation.ts';
import { type MinimizationExplanation, MinimizationFrame } from './minimization.ts';

/** A round of Moore's algorithm, or a split of Hopcroft's. The first step is the first partition. */
export interface RefinementStep extends Explained {
  /** The whole partition after the step. Hopcroft's algorithm leaves dead states out. */
  readonly blocks: readonly (readonly number[])[];
  /** For Hopcroft's algorithm: the states that one half of the block goes into, and the other does not. */
  readonly splitter?: readonly number[];
  /** The characters on which it does so. */
  readonly chars?: CharSet;
}

/** Partition refinement, step by step. */
export interface RefinementExplanation<Output = unknown> extends MinimizationExplanation<Output> {
  readonly steps: readonly RefinementStep[];
}

/** Which refinement to follow. */
export interface RefinementOptions extends LimitOptions {
  /** `'moore'` by default, which is the one that most courses teach. */
  readonly algorithm?: 'moore' | 'hopcroft';
}

function followMoore(
  { machine, names, criterion }: MinimizationFrame<unknown>,
  steps: Steps<RefinementStep>,
  budget: Budget,
): Quotient {
  const complete = new CompleteTable(machine.table, machine.notes.outputs, budget);
  const blockOf = mooreBlocks(complete, (partition) => {
    const blocks = listBlocks(partition);
    const round = steps.list.length;
    const reason =
      round === 0
        ? `Group the states by ${criterion}`
        : `Round ${round} parts the states that some letter leads into different blocks`;
    steps.add({ blocks, text: `${reason}: ${names.ofBlocks(blocks)}.` }, machine.stateCount);
  });
  return complete.quotient(blockOf);
}

function followHopcroft(
  { machine, names, criterion }: MinimizationFrame<unknown>,
  steps: Steps<RefinementStep>,
): Quotient {
  let blocks: number[][] = [];
  const byLeast = (a: number[], b: number[]): number => a[0] - b[0];
  return minimize(machine.table, machine.notes.outputs, {
    start(first) {
      blocks = first.toSorted(byLeast);
      steps.add({
        blocks,
        text: `Group the live states by ${criterion}: ${names.ofBlocks(blocks) || 'there are none'}.`,
      });
    },
    split({ splitter, symbol, inside, outside }) {
      const least = Math.min(inside[0], outside[0]);
      blocks = [...blocks.filter((block) => block[0] !== least), inside, outside].sort(byLeast);
      const chars = machine.table.classes.setOf(symbol);
      const text = `Reading ${showChars(chars)} leads into ${names.ofSet(splitter)} from ${names.ofSet(inside)} but not from ${names.ofSet(outside)}, so their block splits.`;
      steps.add({ blocks, splitter, chars, text }, blocks.length);
    },
  });
}

/** Follows minimization by partition refinement. `maxStates` is 1,000 by default. */
export function explainRefinement<Output>(
  dfa: Dfa<Output>,
  options: RefinementOptions = {},
): RefinementExplanation<Output> {
  const { algorithm = 'moore', ...limits } = checkOptions(options, ['algorithm', 'maxStates']);
  const isMoore = checkChoice('algorithm', algorithm, ['moore', 'hopcroft']) === 'moore';
  const budget = explanationBudget(limits);
  const frame = new MinimizationFrame(dfa, isMoore, budget);
  const steps = new Steps<RefinementStep>(budget);
  const quotient = isMoore ? followMoore(frame, steps, budget) : followHopcroft(frame, steps);
  const { blocks } = steps.list.at(-1)!;
  return {
    ...frame.finish(quotient, blocks, [...steps.lines, 'No block splits any further.']),
    steps: steps.list,
  };
}
