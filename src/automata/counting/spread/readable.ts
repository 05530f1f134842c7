/** Cuts a DFA down to the words that make readable test data, without losing a branch that its author wrote. */
import type { CharSet } from '../../../core/char-set.ts';
import { groupBy } from '../../../core/group-by.ts';
import { isIncluded } from '../../decisions/inclusion.ts';
import { printablePart } from '../../decisions/spelling.ts';
import { Budget } from '../../model/budget.ts';
import { TableBuilder } from '../../model/table-builder.ts';
import { type Table, TableWriter, tabulate } from '../../model/table.ts';
import { lastCharacter, setsOf } from '../../operations/align.ts';
import { BOTH, product } from '../../operations/product.ts';
import { trim } from '../../operations/trim.ts';
import { highSurrogates, lowSurrogates, readsOnlyPlain } from '../../utf16/surrogates.ts';

/** A state that reads more characters than this stands for a dot, a negated class or a large property. */
const WIDE = 0x8000;
/** A state that tells more high surrogates apart than this has them from a property, and not from literals. */
const MOST_LITERAL_SURROGATES = 8;
/** Up to this size, a DFA is asked whether one state's words are all another's, which takes quadratic time. */
const MOST_STATES_TO_COMPARE = 100;

/** The paths in which each surrogate is part of a pair. */
function wellFormed(table: Table): Table {
  const budget = new Budget(Infinity);
  const last = lastCharacter(table.classes);
  const builder = new TableBuilder(budget);
  const [between, inPair] = [builder.addState(true), builder.addState()];
  builder.addEdge(between, highSurrogates().union(lowSurrogates()).complement(last), between);
  builder.addEdge(between, highSurrogates(), inPair);
  builder.addEdge(inPair, lowSurrogates(), between);
  return trim(tabulate(product([table, builder.build([between], last)], BOTH, budget)).table).table;
}

/** Whether every word from the first state is also one from the second. It may say no where the answer is costly. */
function isWithin(table: Table, state: number, other: number): boolean {
  if (state === other) return true;
  if (table.stateCount > MOST_STATES_TO_COMPARE) return false;
  return isIncluded(table.with({ starts: [state] }), table.with({ starts: [other] }), new Budget(Infinity));
}

/**
 * Drops the edges whose characters do not print and are only the remainder of a larger class, as the line ends are
 * in `\s`. An edge for a single character stays, since somebody named it, unless a dot or a negated class
 * there does all that it does. The result may be empty.
 */
export function readableWords(dfa: Table): Table {
  const table = readsOnlyPlain(dfa) ? dfa : wellFormed(dfa);
  const { offsets, symbols, targets } = table;
  const sets = setsOf(table.classes);
  const sizes = sets.map((set) => set.size);
  const prints = sets.map((set) => !printablePart(set).isEmpty);
  const isHigh = sets.map((set) => set.isSubsetOf(highSurrogates()));
  if (table.usedSymbols().every((symbol) => prints[symbol])) return table;

  const writer = new TableWriter();
  for (let state = 0; state < table.stateCount; state++) {
    const edges = Array.from({ length: offsets[state + 1] - offsets[state] }, (_, i) => offsets[state] + i);
    const isWide = edges.reduce((size, edge) => size + sizes[symbols[edge]], 0) > WIDE;
    const hasManyHighs = edges.filter((edge) => isHigh[symbols[edge]]).length > MOST_LITERAL_SURROGATES;
    const widest = edges.reduce((a, b) => (sizes[symbols[b]] > sizes[symbols[a]] ? b : a), edges[0]);
    const isNamed = (edge: number): boolean =>
      sizes[symbols[edge]] === 1 &&
      !(isHigh[symbols[edge]] && hasManyHighs) &&
      !(isWide && isWithin(table, targets[edge], targets[widest]));
    for (const parallel of groupBy(edges, (edge) => targets[edge])) {
      const hasBetter = isWide || parallel.some((edge) => prints[symbols[edge]]);
      for (const edge of parallel) {
        const symbol = symbols[edge];
        if (prints[symbol] || !hasBetter || isNamed(edge)) writer.add(symbol, targets[edge]);
      }
    }
    writer.endState(table.isAccepting(state));
  }
  return trim(writer.finish(table.classes, table.starts)).table;
}

/** The characters that are drawn for each symbol: its printable ones, if it has any. */
export function palettesOf(table: Table): CharSet[] {
  return setsOf(table.classes).map((set) => {
    const printable = printablePart(set);
    return printable.isEmpty ? set : printable;
  });
}
