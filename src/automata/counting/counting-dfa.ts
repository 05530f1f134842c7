/** The DFA that counting works on. It has one accepting path for each word, so counting paths counts words. */
import { MAX_UNIT } from '../../core/char-set.ts';
import { isFinite } from '../decisions/finite.ts';
import { everyCharacter } from '../model/alphabet.ts';
import { forEachEdge } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { PairIndex } from '../../core/containers/pair-index.ts';
import { TableBuilder } from '../model/table-builder.ts';
import { type Table, tabulate } from '../model/table.ts';
import { lastCharacter, setsOf } from '../operations/align.ts';
import { minimize } from '../minimization/hopcroft.ts';
import { BOTH, product } from '../operations/product.ts';
import { reverse } from '../operations/reverse.ts';
import { determinize } from '../operations/subsets.ts';
import { highSurrogates, lowSurrogates } from '../utf16/surrogates.ts';

/** The characters from `first` on, `size` of them, all lead to `target`. */
export interface Span {
  readonly first: number;
  size: number;
  readonly target: number;
}

/** A minimal DFA whose accepting paths correspond one to one to the words that are counted. */
export class CountingDfa<Output = unknown> {
  readonly table: Table;
  readonly outputs: readonly (Output | undefined)[] | undefined;
  /** The number of characters behind each symbol. */
  readonly sizes: readonly number[];
  private readonly spans: (Span[] | undefined)[] = [];
  private backwards: Table | undefined;
  private finite: boolean | undefined;

  constructor(table: Table, outputs?: readonly (Output | undefined)[]) {
    this.table = table;
    this.outputs = outputs;
    this.sizes = setsOf(table.classes).map((set) => set.size);
  }

  /** The table with its edges turned round, which starts in the accepting states. */
  get reversed(): Table {
    return (this.backwards ??= reverse(this.table));
  }

  get isFinite(): boolean {
    return (this.finite ??= isFinite(this.table));
  }

  /** The characters of a string as the table reads them: UTF-16 units or code points. */
  charsOf(text: string): Int32Array {
    const readsUnits = lastCharacter(this.table.classes) === MAX_UNIT;
    const chars = new Int32Array(text.length);
    let length = 0;
    for (let at = 0; at < text.length; at += chars[length++] > MAX_UNIT ? 2 : 1) {
      chars[length] = readsUnits ? text.charCodeAt(at) : text.codePointAt(at)!;
    }
    return chars.subarray(0, length);
  }

  /** The edges of a state in the order of their characters. */
  spansOf(state: number): readonly Span[] {
    return (this.spans[state] ??= this.findSpans(state));
  }

  private findSpans(state: number): Span[] {
    const pieces: Span[] = [];
    forEachEdge(this.table, state, (symbol, target) => {
      for (const [first, last] of this.table.classes.setOf(symbol).ranges()) {
        pieces.push({ first, size: last - first + 1, target });
      }
    });
    const spans: Span[] = [];
    for (const piece of pieces.sort((a, b) => a.first - b.first)) {
      const last = spans.at(-1);
      if (last?.target === piece.target && last.first + last.size === piece.first) last.size += piece.size;
      else spans.push(piece);
    }
    return spans;
  }
}

/** A high surrogate and then a low one are read as one character, so no string spells a path that has both. */
function spellablePaths(budget: Budget): Table {
  const builder = new TableBuilder(budget);
  const [elsewhere, afterHigh] = [builder.addState(true), builder.addState(true)];
  const notHigh = everyCharacter().minus(highSurrogates());
  builder.addEdge(elsewhere, notHigh, elsewhere);
  builder.addEdge(elsewhere, highSurrogates(), afterHigh);
  builder.addEdge(afterHigh, notHigh.minus(lowSurrogates()), elsewhere);
  builder.addEdge(afterHigh, highSurrogates(), afterHigh);
  return builder.build([elsewhere]);
}

/** @param machine Reads code points. Only a deterministic one has outputs. */
export function countingDfaOf<Output>(
  machine: Table,
  labels: readonly (Output | undefined)[] | undefined,
  budget: Budget,
): CountingDfa<Output> {
  let table = machine.isDeterministic ? machine : determinize(machine, budget).table;
  let outputs = labels?.map((label, state) => (machine.isAccepting(state) ? label : undefined));
  if (table.usedSymbols().some((symbol) => table.classes.setOf(symbol).intersects(highSurrogates()))) {
    const pairs = new PairIndex();
    const spellable = tabulate(product([table, spellablePaths(budget)], BOTH, budget, pairs));
    table = spellable.table;
    outputs &&= Array.from(spellable.sources, (pair) => outputs![pairs.left(pair)]);
  }
  const { table: minimal, stateOf } = minimize(table, outputs);
  const merged = outputs && new Array<Output | undefined>(minimal.stateCount);
  outputs?.forEach((output, state) => stateOf[state] >= 0 && (merged![stateOf[state]] = output));
  return new CountingDfa(minimal, merged);
}
