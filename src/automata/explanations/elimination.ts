/** Explains state elimination: the edges that remain after each state is removed. */
import { checkChoice, checkList, checkOptions, describeValue } from '../../core/arguments.ts';
import { ArgumentError } from '../../core/errors.ts';
import type { Expression } from '../../syntax/expression.ts';
import { printEcmascript } from '../../syntax/print-ecmascript.ts';
import { printTextbook } from '../../syntax/print-textbook.ts';
import { eliminateStates, type ExpressionEdge } from '../to-regex/state-elimination.ts';
import { bestOrder, type ExpressionOptions, readExpressionOptions } from '../to-regex/shortest-expression.ts';
import { ECMASCRIPT, TEXTBOOK } from '../to-regex/notations.ts';
import { Terms } from '../to-regex/terms.ts';
import { checkMachine, type Machine } from '../machine.ts';
import { readsOnlyPlain } from '../utf16/surrogates.ts';
import { type Explained, explanationBudget, Names, paragraphs, Steps } from './explanation.ts';

/** An edge that is labelled by an expression. `'start'` and `'end'` are the two states that are added. */
export interface EliminationEdge {
  readonly from: number | 'start';
  /** The empty word is `ε` in either notation. */
  readonly label: string;
  readonly to: number | 'end';
}

/** The removal of one state. The first step removes none, and gives the edges at the outset. */
export interface EliminationStep extends Explained {
  readonly state?: number;
  /** All the edges that remain. */
  readonly edges: readonly EliminationEdge[];
}

/** State elimination, step by step. */
export interface EliminationExplanation extends Explained {
  /** The machine that was given. */
  readonly machine: Machine;
  readonly steps: readonly EliminationStep[];
  /** An expression for the whole words of the machine. */
  readonly result: string;
  /** The flags that it needs as a JavaScript pattern: `'u'` or none. */
  readonly flags: string;
}

/** How to write the expressions. */
export interface EliminationOptions extends ExpressionOptions {
  /** `'ecmascript'` by default, as for `Language.of`. */
  readonly syntax?: 'ecmascript' | 'textbook';
  /**
   * The states to remove, by name (a string) or by `id` (a number). Any that are left out go last. Without it, the
   * order is chosen to give a short expression.
   */
  readonly order?: Iterable<string | number>;
}

function readOrder(machine: Machine, order: Iterable<string | number>): number[] {
  const names = machine.states().map(({ name }) => name);
  const states = new Set<number>();
  for (const given of checkList('order', order)) {
    const state = typeof given === 'string' ? names.indexOf(given) : machine.checkState(given);
    if (state < 0) throw new ArgumentError(`the order has ${describeValue(given)}, which is not a state`);
    if (states.has(state)) throw new ArgumentError(`the order has ${describeValue(given)} twice`);
    states.add(state);
  }
  return [...states];
}

/** Follows the conversion of a machine to an expression. `maxStates` is 1,000 by default. */
export function explainElimination(
  machine: Machine,
  options: EliminationOptions = {},
): EliminationExplanation {
  const {
    syntax = 'ecmascript',
    order,
    ...rest
  } = checkOptions(options, ['syntax', 'order', 'maxStates', 'maxLength']);
  const isTextbook = checkChoice('syntax', syntax, ['ecmascript', 'textbook']) === 'textbook';
  const [limits, maxLength] = readExpressionOptions(rest);
  const budget = explanationBudget(limits);
  const { table, stateCount } = checkMachine(machine);
  budget.checkStates(stateCount);
  const flags = isTextbook || readsOnlyPlain(table) ? '' : 'u';
  const print = (expression: Expression): string =>
    isTextbook ? printTextbook(expression) : printEcmascript(expression, flags === 'u');

  const names = new Names(machine);
  const steps = new Steps<EliminationStep>(budget);
  const remaining = new Map<string, EliminationEdge>();
  const nameOf = (state: number | string): string => (typeof state === 'string' ? state : names.of(state));
  const record = (changed: readonly ExpressionEdge[]): string =>
    changed
      .map(({ from, to, expression }) => {
        const label = print(expression) || 'ε';
        const edge = {
          from: from === stateCount ? 'start' : from,
          label,
          to: to > stateCount ? 'end' : to,
        } as const;
        remaining.set(`${from} ${to}`, edge);
        return `${nameOf(edge.from)} → ${nameOf(edge.to)} reads ${label}`;
      })
      .join('; ');

  let outset = '';
  const terms = new Terms(true, budget, maxLength);
  const notation = isTextbook ? TEXTBOOK : ECMASCRIPT;
  const states =
    order === undefined
      ? bestOrder(table, new Terms(true, explanationBudget(limits), maxLength), notation).order
      : readOrder(machine, order);
  const expression = eliminateStates(table, terms, states, {
    start(edges) {
      outset = record(edges);
      const text = 'Add a new start and a new end, joined by ε to the start and the accepting states.';
      steps.add({ edges: [...remaining.values()], text }, remaining.size);
    },
    eliminate({ state, loop, edges }) {
      for (const [key, { from, to }] of remaining) if (from === state || to === state) remaining.delete(key);
      const aside = loop === undefined ? '' : `, whose loop reads ${print(loop) || 'ε'}`;
      const text = `Remove ${names.of(state)}${aside}: now ${record(edges)}.`;
      steps.add({ state, edges: [...remaining.values()], text }, remaining.size);
    },
  });
  const result = print(expression) || '(?:)';
  const [opening, ...removals] = steps.lines;
  const edges = outset === '' ? 'No path leads from one to the other.' : `Then ${outset}.`;
  return {
    machine,
    steps: steps.list,
    result,
    flags,
    text: paragraphs([opening, edges], removals, [`The expression is ${result}`]),
  };
}
