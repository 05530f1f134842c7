/** An automaton that is all there, in four flat arrays. */
import type { AlphabetClasses } from '../../core/alphabet-classes.ts';
import { type Automaton, type EdgeSink, EPSILON, LazyAutomaton } from './automaton.ts';
import { EdgeList } from './edge-list.ts';
import { copyOf } from '../../core/containers/int-arrays.ts';
import { IntList } from '../../core/containers/int-list.ts';

export interface TableParts {
  readonly classes: AlphabetClasses;
  readonly starts: readonly number[];
  /** 1 for each accepting state, and 0 for the others. */
  readonly accepting: Uint8Array;
  /** The edges of a state are `[offsets[state], offsets[state + 1])`. */
  readonly offsets: Int32Array;
  readonly symbols: Int32Array;
  readonly targets: Int32Array;
}

export class Table implements Automaton, TableParts {
  readonly classes: AlphabetClasses;
  readonly starts: readonly number[];
  readonly accepting: Uint8Array;
  readonly offsets: Int32Array;
  readonly symbols: Int32Array;
  readonly targets: Int32Array;
  readonly stateCount: number;
  readonly hasEpsilon: boolean;
  /** Unlike that of a lazy automaton, this is false only if there really is a choice. */
  readonly isDeterministic: boolean;

  constructor({ classes, starts, accepting, offsets, symbols, targets }: TableParts) {
    this.classes = classes;
    this.starts = starts;
    this.accepting = accepting;
    this.offsets = offsets;
    this.symbols = symbols;
    this.targets = targets;
    this.stateCount = accepting.length;
    this.hasEpsilon = symbols.includes(EPSILON);
    this.isDeterministic = starts.length === 1 && !this.hasEpsilon && !repeatsSymbol(offsets, symbols);
  }

  isAccepting(state: number): boolean {
    return this.accepting[state] === 1;
  }

  firstEdge(state: number): number {
    return this.offsets[state];
  }

  endEdge(state: number): number {
    return this.offsets[state + 1];
  }

  /** A table that shares all the other parts with this one. */
  with(parts: Partial<TableParts>): Table {
    return new Table({ ...(this as TableParts), ...parts });
  }

  /** The symbols that are on some edge, ascending, epsilon aside. */
  usedSymbols(): number[] {
    const isUsed = new Uint8Array(this.classes.count + 1);
    for (let edge = 0; edge < this.symbols.length; edge++) isUsed[this.symbols[edge] + 1] = 1;
    return Array.from({ length: this.classes.count }, (_, symbol) => symbol).filter(
      (symbol) => isUsed[symbol + 1],
    );
  }
}

function repeatsSymbol(offsets: Int32Array, symbols: Int32Array): boolean {
  for (let state = 0; state + 1 < offsets.length; state++) {
    for (let edge = offsets[state] + 1; edge < offsets[state + 1]; edge++) {
      if (symbols[edge] === symbols[edge - 1]) return true;
    }
  }
  return false;
}

/** Writes a table one state after another: the edges of a state, in any order, then `endState`. */
export class TableWriter implements EdgeSink {
  private readonly edges = new EdgeList();
  private readonly offsets = new IntList();
  private readonly accepting = new IntList();

  constructor() {
    this.offsets.push(0);
  }

  get stateCount(): number {
    return this.accepting.length;
  }

  get edgeCount(): number {
    return this.edges.length;
  }

  add(symbol: number, target: number): void {
    this.edges.add(symbol, target);
  }

  endState(isAccepting: boolean): void {
    this.edges.normalize(this.offsets.values[this.stateCount]);
    this.offsets.push(this.edges.length);
    this.accepting.push(isAccepting ? 1 : 0);
  }

  finish(classes: AlphabetClasses, starts: readonly number[]): Table {
    const { edges } = this;
    return new Table({
      classes,
      starts,
      accepting: new Uint8Array(this.accepting.values.subarray(0, this.stateCount)),
      offsets: this.offsets.toArray(),
      symbols: copyOf(edges.symbols, edges.length),
      targets: copyOf(edges.targets, edges.length),
    });
  }
}

/** A table, and for each of its states the state that it was in the automaton it came from. */
export interface Renumbered {
  readonly table: Table;
  readonly sources: Int32Array;
}

/** An edge is copied twice, into the writer and from there into the table. */
const COPY_CELLS = 4;

/**
 * The reachable part of an automaton, numbered breadth first with edges in order of their least character.
 * For a deterministic automaton that numbering is canonical.
 */
export function tabulate(automaton: Automaton): Renumbered {
  const sources = new IntList();
  const numbers = new IntList();
  const numberOf = (state: number): number => {
    if (numbers.get(state) === 0) {
      sources.push(state);
      numbers.set(state, sources.length);
    }
    return numbers.values[state] - 1;
  };
  const starts = automaton.starts.map(numberOf);
  const writer = new TableWriter();
  const budget = automaton instanceof LazyAutomaton ? automaton.budget : undefined;
  for (let i = 0; i < sources.length; i++) {
    const state = sources.values[i];
    const first = automaton.firstEdge(state);
    const end = automaton.endEdge(state);
    const { symbols, targets } = automaton;
    budget?.hold(COPY_CELLS * (end - first));
    for (let edge = first; edge < end; edge++) writer.add(symbols[edge], numberOf(targets[edge]));
    writer.endState(automaton.isAccepting(state));
  }
  return { table: writer.finish(automaton.classes, starts), sources: sources.toArray() };
}

/** The automaton as a table: itself if it is one, or else its reachable part. */
export function asTable(automaton: Automaton): Table {
  return automaton instanceof Table ? automaton : tabulate(automaton).table;
}
