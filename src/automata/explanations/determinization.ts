/** Explains the subset construction. */
import type { CharSet } from '../../core/char-set.ts';
import { amount } from '../../core/wording.ts';
import { showChars } from '../../syntax/labels.ts';
import { Dfa } from '../dfa-and-nfa.ts';
import { checkMachine, type Machine } from '../machine.ts';
import { standingFor } from '../model/annotations.ts';
import type { LimitOptions } from '../model/budget.ts';
import { determinize, type SubsetObserver } from '../operations/subsets.ts';
import { type Explained, explanationBudget, Names, paragraphs, Steps } from './explanation.ts';

/** One edge of the DFA. The first step is the start set, and has no `from` or `chars`. */
export interface SubsetStep extends Explained {
  /** A state of the result. */
  readonly from?: number;
  readonly chars?: CharSet;
  /** The states of the machine that the characters lead to. */
  readonly moved: readonly number[];
  /** Those, and all that epsilon moves reach from them. */
  readonly states: readonly number[];
  /** The state of the result for `states`. */
  readonly to: number;
  /** Whether this step found it. */
  readonly isNew: boolean;
}

/** The subset construction, step by step. */
export interface DeterminizationExplanation extends Explained {
  /** The machine that was given. */
  readonly machine: Machine;
  readonly steps: readonly SubsetStep[];
  /** What `determinize()` gives. */
  readonly result: Dfa<never>;
}

const OBSERVATION_CELLS = 24;

/** Follows the subset construction. `maxStates` is 1,000 by default. */
export function explainDeterminization(machine: Machine, options?: LimitOptions): DeterminizationExplanation {
  const budget = explanationBudget(options);
  const observed: Parameters<SubsetObserver>[0][] = [];
  const { table, sets } = determinize(checkMachine(machine).table, budget, (step) => {
    budget.hold(OBSERVATION_CELLS + 2 * step.moved.length);
    observed.push(step);
  });
  const result = new Dfa(
    table,
    standingFor(machine.notes, (state) => sets.membersOf(state)),
  );

  const names = new Names(machine);
  const steps = new Steps<SubsetStep>(budget);
  const addStep = (opening: string, step: Omit<SubsetStep, 'states' | 'text'>): void => {
    const states = sets.membersOf(step.to);
    const closure = states.length > step.moved.length ? `, and ε-moves make that ${names.ofSet(states)}` : '';
    const novelty = step.isNew ? `: a new ${result.isAccepting(step.to) ? 'accepting ' : ''}state` : '';
    steps.add(
      { ...step, states, text: `${opening} ${names.ofSet(step.moved)}${closure}${novelty}.` },
      states.length,
    );
  };
  addStep('Start in', { moved: machine.starts.sort((a, b) => a - b), to: 0, isNew: true });
  for (const { symbol, ...step } of observed) {
    const chars = table.classes.setOf(symbol);
    addStep(`From ${names.ofSet(sets.membersOf(step.from))}, reading ${showChars(chars)} leads to`, {
      ...step,
      chars,
    });
  }
  const text = paragraphs(steps.lines, [
    `No new set appears. The DFA has ${amount(result.stateCount, 'state')}.`,
  ]);
  return { machine, steps: steps.list, result, text };
}
