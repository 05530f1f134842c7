/** The small interface that every algorithm is written against, and the way to make one that unfolds on demand. */
import type { AlphabetClasses } from '../../core/alphabet-classes.ts';
import type { Budget } from './budget.ts';
import { EdgeList } from './edge-list.ts';
import { IntList } from '../../core/containers/int-list.ts';

/** The symbol of a move that reads nothing. It sorts before the others. */
export const EPSILON = -1;
/** Where a partial machine has no edge. */
export const NO_STATE = -1;

/**
 * States are integers from 0, and symbols are the numbers of `classes`. The edges of a state are a stretch of
 * `symbols` and `targets`, ascending by symbol and without repeats.
 */
export interface Automaton {
  readonly classes: AlphabetClasses;
  readonly starts: readonly number[];
  /** Above every state seen so far. */
  readonly stateCount: number;
  /** If true, there is one start, no epsilon, and at most one edge for each state and symbol. */
  readonly isDeterministic: boolean;
  /** `firstEdge` may replace these two arrays, so read them after calling it. */
  readonly symbols: Int32Array;
  readonly targets: Int32Array;
  isAccepting(state: number): boolean;
  firstEdge(state: number): number;
  /** One past the last edge of a state whose `firstEdge` has been asked for. */
  endEdge(state: number): number;
}

export interface EdgeSink {
  add(symbol: number, target: number): void;
}

/** A construction, as the rule that gives the edges of one state. */
export interface Rule extends Pick<Automaton, 'classes' | 'starts' | 'isDeterministic' | 'isAccepting'> {
  /** Called at most once for a state. Edges may come in any order, and more than once. */
  expand(state: number, edges: EdgeSink): void;
}

/** What a state costs here and in the index of its rule, in cells. */
const STATE_CELLS = 6;
const STEPS_PER_EDGE = 4;

const REJECTS = 1;
const ACCEPTS = 2;

/** Follows a rule only as far as it is asked to, and remembers the answers. */
export class LazyAutomaton implements Automaton {
  readonly classes: AlphabetClasses;
  readonly starts: readonly number[];
  readonly isDeterministic: boolean;
  readonly budget: Budget;
  stateCount: number;
  symbols: Int32Array;
  targets: Int32Array;
  private readonly rule: Rule;
  private readonly edges = new EdgeList();
  /** For each state, its first edge plus one (0 until it is expanded), then its end. */
  private readonly spans = new IntList();
  /** Remembered, since constructions that share an operand would otherwise ask it exponentially often. */
  private readonly verdicts = new IntList();

  constructor(rule: Rule, budget: Budget) {
    this.rule = rule;
    this.budget = budget;
    this.classes = rule.classes;
    this.starts = rule.starts;
    this.isDeterministic = rule.isDeterministic;
    this.stateCount = rule.starts.reduce((count, start) => Math.max(count, start + 1), 0);
    this.symbols = this.edges.symbols;
    this.targets = this.edges.targets;
  }

  isAccepting(state: number): boolean {
    if (this.verdicts.get(state) === 0)
      this.verdicts.set(state, this.rule.isAccepting(state) ? ACCEPTS : REJECTS);
    return this.verdicts.values[state] === ACCEPTS;
  }

  firstEdge(state: number): number {
    const known = this.spans.get(2 * state);
    return known === 0 ? this.expand(state) : known - 1;
  }

  endEdge(state: number): number {
    return this.spans.values[2 * state + 1];
  }

  private expand(state: number): number {
    const { edges, budget } = this;
    const first = edges.length;
    this.rule.expand(state, edges);
    budget.spend(STEPS_PER_EDGE * (edges.length - first));
    edges.normalize(first);
    this.symbols = edges.symbols;
    this.targets = edges.targets;
    for (let edge = first; edge < edges.length; edge++) {
      if (edges.targets[edge] >= this.stateCount) this.stateCount = edges.targets[edge] + 1;
    }
    budget.checkStates(this.stateCount);
    budget.hold(STATE_CELLS + 2 * (edges.length - first));
    this.spans.set(2 * state + 1, edges.length);
    this.spans.set(2 * state, first + 1);
    return first;
  }
}

/** The first edge of `state` whose symbol is at least `symbol`, or the end of its edges. */
export function seekEdge(automaton: Automaton, state: number, symbol: number): number {
  let low = automaton.firstEdge(state);
  let high = automaton.endEdge(state);
  const { symbols } = automaton;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (symbols[middle] < symbol) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where a deterministic automaton goes on `symbol`, or `NO_STATE`. */
export function successor(automaton: Automaton, state: number, symbol: number): number {
  const edge = seekEdge(automaton, state, symbol);
  const isThere = edge < automaton.endEdge(state) && automaton.symbols[edge] === symbol;
  return isThere ? automaton.targets[edge] : NO_STATE;
}

/** Visits the edges of a state in order. Hot loops read the arrays instead. */
export function forEachEdge(
  automaton: Automaton,
  state: number,
  visit: (symbol: number, target: number) => void,
): void {
  const first = automaton.firstEdge(state);
  const end = automaton.endEdge(state);
  const { symbols, targets } = automaton;
  for (let edge = first; edge < end; edge++) visit(symbols[edge], targets[edge]);
}
