/** The base class of `Nfa` and `Dfa`: states, edges, runs, and the operations that suit both. */
import { checkString, describeValue, wrongArgument } from '../core/arguments.ts';
import type { CharSet } from '../core/char-set.ts';
import { ArgumentError } from '../core/errors.ts';
import { type CountingDfa, countingDfaOf } from './counting/counting-dfa.ts';
import { Countable } from './counting/countable.ts';
import { areBisimilar } from './minimization/bisimulation.ts';
import { type AlphabetLike, everyCharacter, readAlphabet } from './model/alphabet.ts';
import { type Annotations, carriedOver, namedAfter, stateName } from './model/annotations.ts';
import { Budget, type LimitOptions } from './model/budget.ts';
import { charsOf, type Edge, labelledEdges } from './model/labelled-edges.ts';
import { Table } from './model/table.ts';
import { Acceptor } from './simulation/acceptor.ts';
import { complete, isComplete } from './operations/complete.ts';
import { NfaRun } from './simulation/run.ts';
import { trim } from './operations/trim.ts';

/** One state of a machine. */
export interface State<Output = unknown> {
  /** Its number, from 0. */
  readonly id: number;
  readonly name: string;
  readonly start: boolean;
  readonly accepting: boolean;
  /** Its label, in a machine that has outputs. */
  readonly output?: Output;
  /** The states that it stands for, in the machine or machines that this one was made from. */
  readonly origin?: readonly number[];
}

/** The run of a machine on a word. */
export interface Trace {
  readonly accepted: boolean;
  /** The active states, ascending: before any input, where `read` is `''`, and then after each character. */
  readonly steps: readonly { readonly read: string; readonly states: readonly number[] }[];
}

/**
 * What `Nfa` and `Dfa` share. A machine is immutable, its states are the numbers below `stateCount`, and it
 * reads a string by code points, as `for…of` does.
 */
export abstract class Machine<Output = unknown> extends Countable<Output> {
  /** @internal */
  readonly table: Table;
  /** @internal */
  readonly notes: Annotations<Output>;
  private acceptor: Acceptor | undefined;
  private startSet: Set<number> | undefined;

  /** @internal */
  constructor(table: Table, notes: Annotations<Output> = {}) {
    super();
    if (!(table instanceof Table))
      throw new ArgumentError('a machine is made by Nfa.from or Dfa.from, not by new');
    this.table = table;
    this.notes = notes;
  }

  /** The number of states. */
  get stateCount(): number {
    return this.table.stateCount;
  }

  /** The length of `edges()`. */
  get edgeCount(): number {
    let count = 0;
    for (let state = 0; state < this.stateCount; state++) count += labelledEdges(this.table, state).length;
    return count;
  }

  /** The start states. */
  get starts(): number[] {
    return [...this.table.starts];
  }

  /** The declared alphabet. Without one, the machine is about all of Unicode. */
  get alphabet(): CharSet | undefined {
    return this.notes.alphabet;
  }

  /** The characters that are on some edge. */
  get letters(): CharSet {
    return charsOf(this.table.classes, this.table.usedSymbols());
  }

  /** Whether there is one start state, no epsilon move, and never a choice of edges. */
  get isDeterministic(): boolean {
    return this.table.isDeterministic;
  }

  /** Whether every state has an edge for every character of the alphabet. */
  get isComplete(): boolean {
    return isComplete(this.table, this.alphabet ?? everyCharacter());
  }

  /** The state with this number. */
  state(id: number): State<Output> {
    const output = this.notes.outputs?.[this.checkState(id)];
    const origin = this.notes.originOf?.(id);
    return {
      id,
      name: this.nameOf(id),
      start: (this.startSet ??= new Set(this.table.starts)).has(id),
      accepting: this.table.isAccepting(id),
      ...(output !== undefined && { output }),
      ...(origin !== undefined && { origin }),
    };
  }

  /** All the states, by number. */
  states(): State<Output>[] {
    return Array.from({ length: this.stateCount }, (_, id) => this.state(id));
  }

  /** The name that a state was given, one made from its origin such as `{p,q}`, or else `q` and its number. */
  nameOf(state: number): string {
    return stateName(this.notes, this.checkState(state));
  }

  /** Whether a state accepts. */
  isAccepting(state: number): boolean {
    return this.table.isAccepting(this.checkState(state));
  }

  /** The edges of one state, or of all. Parallel edges that read a character are merged into one. */
  edges(from?: number): Edge[] {
    if (from !== undefined) return labelledEdges(this.table, this.checkState(from));
    return Array.from({ length: this.stateCount }, (_, state) => labelledEdges(this.table, state)).flat();
  }

  /** Whether the machine accepts `word`. */
  accepts(word: string): boolean {
    return (this.acceptor ??= new Acceptor(this.table, 'code-points')).accepts(checkString('word', word));
  }

  /** The states that are active at each point of `word`, epsilon moves included. */
  trace(word: string): Trace {
    const run = new NfaRun(this.table);
    const steps = [{ read: '', states: run.states() }];
    for (const read of checkString('word', word)) {
      run.read(read.codePointAt(0)!);
      steps.push({ read, states: run.states() });
    }
    return { accepted: run.isAccepting, steps };
  }

  /**
   * Whether each machine can match every move of the other, with epsilon as a label like the rest. That is
   * stronger than having the same language, and takes only polynomial time. Outputs play no part.
   */
  isBisimilarTo(other: Machine, options?: LimitOptions): boolean {
    return areBisimilar([this.table, checkMachine(other).table], Budget.of(options));
  }

  /** The same machine with this declared alphabet, which must hold all its `letters`. */
  withAlphabet(alphabet: AlphabetLike): this {
    const declared = readAlphabet(alphabet);
    const missing = this.letters.minus(declared);
    if (!missing.isEmpty) {
      const char = describeValue(String.fromCodePoint(missing.min));
      throw new ArgumentError(`the alphabet lacks ${char}, which the machine reads`);
    }
    return this.derive(this.table, { ...this.notes, alphabet: declared });
  }

  /** Without the states that no word reaches and those that lead to no acceptance or output. A start remains. */
  trim(): this {
    const { table, sources } = trim(this.table, this.notes.outputs);
    return this.derive(table, carriedOver(this.notes, sources));
  }

  /** With a trap state named `∅` for the missing edges, if any are missing. The other states keep their numbers. */
  complete(options?: LimitOptions): this {
    const budget = Budget.of(options);
    if (this.isComplete) return this;
    const { table, notes } = this;
    // The minimal machine of the empty language is a trap already, but for its loop.
    const isBareTrap =
      table.stateCount === 1 &&
      table.targets.length === 0 &&
      !table.isAccepting(0) &&
      notes.outputs?.[0] === undefined;
    const trap = isBareTrap ? 0 : table.stateCount;
    const { originOf, outputs } = notes;
    return this.derive(complete(table, this.alphabet ?? everyCharacter(), trap, budget), {
      alphabet: notes.alphabet,
      ...namedAfter([notes], (state) =>
        state < table.stateCount ? stateName(notes, state) : this.unusedName('∅'),
      ),
      originOf: originOf && ((state) => (state < table.stateCount ? originOf(state) : [])),
      outputs: outputs && !isBareTrap ? [...outputs, undefined] : outputs,
    });
  }

  /**
   * A machine of the same class.
   * @internal
   */
  protected abstract derive(table: Table, notes: Annotations<Output>): this;

  /** @internal */
  protected override buildCountingDfa(limits: LimitOptions): CountingDfa<Output> {
    return countingDfaOf(this.table, this.notes.outputs, Budget.of(limits));
  }

  /** @internal */
  checkState(state: number): number {
    if (Number.isInteger(state) && state >= 0 && state < this.stateCount) return state;
    throw wrongArgument('the state', `an integer from 0 to ${this.stateCount - 1}`, state);
  }

  private unusedName(wanted: string): string {
    for (let state = 0; state < this.stateCount; state++) {
      if (this.nameOf(state) === wanted) return this.unusedName(`${wanted}'`);
    }
    return wanted;
  }
}

export function checkMachine<Output>(value: Machine<Output>): Machine<Output> {
  if (!(value instanceof Machine)) throw wrongArgument('the machine', 'an Nfa or a Dfa', value);
  return value;
}
