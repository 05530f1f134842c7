/**
 * Decides whether an automaton accepts a word, by the cheapest of three methods. A DFA is walked. An NFA keeps a
 * list of its active states while they are few, and a bitset with the tables of Four Russians while they are many.
 * Those tables are built only once the list has cost as much as they will.
 */
import { MAX_UNIT } from '../../core/char-set.ts';
import { type Automaton, EPSILON, NO_STATE } from '../model/automaton.ts';
import { Table } from '../model/table.ts';
import { withEpsilonRestored } from '../operations/epsilon.ts';
import { type Reading, NfaRun, walk } from './run.ts';
import { type BitsetLayout, FourRussians, layoutFor } from './four-russians.ts';

/** Costs, in reads of one word of a table. They were measured on the machines of the benchmark `simulation`. */
const LIST_STEP_COST = 40;
const STATE_COST = 25;
const EDGE_COST = 4;
const BUILD_COST_PER_WORD = 4;

/** The bitset is counted after each run of this many characters, to see whether it has thinned out. */
const CHARACTERS_PER_CHECK = 32;
/** A lazy automaton is written out as a table once this many of its states have been stepped. */
const STEPS_BEFORE_TABULATING = 20_000;

/** When the bitset pays. */
interface BitsetPlan {
  readonly layout: BitsetLayout;
  /** From this many active states on, a step of the bitset is cheaper than one of the list. */
  readonly threshold: number;
  /** Building the tables costs as much as stepping this many states of the list. */
  readonly price: number;
}

function planFor(table: Table): BitsetPlan | undefined {
  const layout = layoutFor(table);
  if (layout === undefined) return undefined;
  const { width, groupCount, tableWords, symbols } = layout;
  const { stateCount, hasEpsilon, targets } = table;
  const epsilonCount = table.symbols.reduce((count, symbol) => count + (symbol === EPSILON ? 1 : 0), 0);
  const letterCount = targets.length - epsilonCount;
  const edgesPerStep = (letterCount / Math.max(1, symbols.length) + epsilonCount) / stateCount;
  const stateCost = STATE_COST + EDGE_COST * edgesPerStep;
  const bitsetCost = (active: number): number =>
    2 * (width + groupCount) + 4 * width * Math.min(active, groupCount);
  let threshold = 1;
  while (threshold <= stateCount && LIST_STEP_COST + threshold * stateCost < bitsetCost(threshold))
    threshold++;
  const edgeWords = hasEpsilon ? letterCount * width + stateCount * epsilonCount : letterCount;
  return {
    layout,
    threshold,
    price: (BUILD_COST_PER_WORD * (symbols.length * tableWords + edgeWords)) / stateCost,
  };
}

export class Acceptor {
  private readonly readsUnits: boolean;
  private automaton: Automaton;
  private tabulate: (() => Table | undefined) | undefined;
  private run: NfaRun | undefined;
  private plan: BitsetPlan | undefined;
  private bitset: FourRussians | undefined;
  /** The states that the list has stepped where the bitset would have been cheaper. */
  private excess = 0;

  /** @param tabulate For a lazy automaton: gives a table with the same language, unless that is too large. */
  constructor(automaton: Automaton, reading: Reading, tabulate?: () => Table | undefined) {
    this.automaton = withEpsilonRestored(automaton);
    this.readsUnits = reading === 'units';
    this.tabulate = this.automaton instanceof Table ? undefined : tabulate;
  }

  /** Whether the tables of Four Russians have been built. */
  get hasBitset(): boolean {
    return this.bitset !== undefined;
  }

  accepts(word: string): boolean {
    const { automaton, readsUnits } = this;
    if (automaton.isDeterministic) {
      const state = walk(automaton, word, readsUnits ? 'units' : 'code-points');
      return state !== NO_STATE && automaton.isAccepting(state);
    }
    const run = (this.run ??= this.startRun());
    const threshold = this.plan?.threshold ?? Infinity;
    run.restart();
    for (let at = 0; at < word.length && run.active.length > 0;) {
      const { length } = run.active;
      if (length >= threshold && (this.excess += length) > this.plan!.price) {
        at = this.readAsBitset(word, at);
      } else if (this.tabulate !== undefined && (this.excess += length) > STEPS_BEFORE_TABULATING) {
        // The table numbers its states anew, so the word is read again.
        if (this.switchToTable()) return this.accepts(word);
      } else {
        const char = readsUnits ? word.charCodeAt(at) : word.codePointAt(at)!;
        at += char > MAX_UNIT ? 2 : 1;
        run.read(char);
      }
    }
    return run.isAccepting;
  }

  private startRun(): NfaRun {
    this.plan = this.automaton instanceof Table ? planFor(this.automaton) : undefined;
    return new NfaRun(this.automaton);
  }

  private switchToTable(): boolean {
    const table = this.tabulate!();
    this.tabulate = undefined;
    if (table === undefined) return false;
    this.automaton = table;
    this.run = undefined;
    return true;
  }

  /** Reads on from `start` until the word ends or few states are active, and returns where it stopped. */
  private readAsBitset(word: string, start: number): number {
    const { layout, threshold } = this.plan!;
    const bitset = (this.bitset ??= new FourRussians(this.automaton as Table, layout));
    const run = this.run!;
    let at = start;
    bitset.load(run.active);
    do {
      for (const end = Math.min(word.length, at + CHARACTERS_PER_CHECK); at < end;) {
        const char = this.readsUnits ? word.charCodeAt(at) : word.codePointAt(at)!;
        at += char > MAX_UNIT ? 2 : 1;
        bitset.read(run.symbolOf(char));
      }
    } while (at < word.length && 2 * bitset.size >= threshold);
    bitset.store(run.active);
    return at;
  }
}
