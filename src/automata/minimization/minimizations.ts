/** Chooses a minimization algorithm by name. */
import { checkChoice, checkOptions } from '../../core/arguments.ts';
import { UnsupportedError } from '../../core/errors.ts';
import { Budget, type LimitOptions } from '../model/budget.ts';
import type { Table } from '../model/table.ts';
import { minimize, type Quotient } from './hopcroft.ts';
import { CompleteTable } from './complete-table.ts';
import { minimizeByDoubleReversal } from './brzozowski.ts';
import { mooreBlocks } from './moore.ts';
import { tableFillingBlocks } from './table-filling.ts';

/** The names of the ways to minimize a DFA. All give the same machine. */
export const MINIMIZATIONS = ['hopcroft', 'moore', 'table-filling', 'double-reversal'] as const;

/** One of `MINIMIZATIONS`. */
export type Minimization = (typeof MINIMIZATIONS)[number];

/** How to minimize. Hopcroft's algorithm cannot explode, and has no limit. */
export interface MinimizeOptions extends LimitOptions {
  /** `'hopcroft'` by default, which is the fastest. */
  readonly algorithm?: Minimization;
}

export function minimizeBy(
  table: Table,
  outputs: readonly unknown[] | undefined,
  options: MinimizeOptions,
): Quotient {
  const { algorithm = 'hopcroft', maxStates } = checkOptions(options, ['algorithm', 'maxStates']);
  const budget = new Budget(maxStates);
  if (checkChoice('algorithm', algorithm, MINIMIZATIONS) === 'hopcroft') return minimize(table, outputs);
  if (algorithm === 'double-reversal') {
    if (!outputs?.some((output) => output !== undefined)) return minimizeByDoubleReversal(table, budget);
    throw new UnsupportedError('output labels', undefined, 'double reversal would lose them');
  }
  const machine = new CompleteTable(table, outputs, budget);
  return machine.quotient(algorithm === 'moore' ? mooreBlocks(machine) : tableFillingBlocks(machine));
}
