/** Operations that keep the edges of an automaton, and only change where it starts or accepts. */
import type { Automaton } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { PairIndex } from '../../core/containers/pair-index.ts';
import { asTable, type Table, tabulate } from '../model/table.ts';
import { BOTH, product } from './product.ts';
import { reverse } from './reverse.ts';
import { liveStates } from './trim.ts';

/** What is left of the accepted words after a word of `prefixes` is taken from the front. */
export function leftQuotient(automaton: Automaton, prefixes: Automaton, budget: Budget): Table {
  const table = asTable(automaton);
  const pairs = new PairIndex();
  const starts = new Set<number>();
  for (const pair of tabulate(product([table, prefixes], BOTH, budget, pairs)).sources) {
    if (prefixes.isAccepting(pairs.right(pair))) starts.add(pairs.left(pair));
  }
  return table.with({ starts: [...starts] });
}

/** What is left of the accepted words after a word of `suffixes` is taken from the end. */
export function rightQuotient(automaton: Automaton, suffixes: Automaton, budget: Budget): Table {
  return reverse(leftQuotient(reverse(asTable(automaton)), reverse(asTable(suffixes)), budget));
}

export function prefixClosure(automaton: Automaton): Table {
  const table = asTable(automaton);
  return table.with({ accepting: liveStates(table) });
}

export function suffixClosure(automaton: Automaton): Table {
  const { table } = tabulate(automaton);
  return table.with({ starts: Array.from({ length: table.stateCount }, (_, state) => state) });
}
