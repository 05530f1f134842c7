/** Reads a machine as people write it down. */
import { checkList, describeValue, wrongArgument } from '../../core/arguments.ts';
import { CharSet, MAX_CODE_POINT } from '../../core/char-set.ts';
import { ArgumentError, LimitError } from '../../core/errors.ts';
import { type AlphabetLike, checkCharSet, readAlphabet, soleCodePoint } from './alphabet.ts';
import type { Annotations } from './annotations.ts';
import { Budget, DEFAULT_MAX_STATES } from './budget.ts';
import { type Label, TableBuilder } from './table-builder.ts';
import type { Table } from './table.ts';

/** A number names the same state as its digits do. */
export type StateName = string | number;

/** The label is one character, a set of characters, or `''` for an epsilon move. */
export type Transition = readonly [from: StateName, label: string | CharSet, to: StateName];

/** A machine, by the names of its states. */
export interface MachineDescription {
  /** The start state, or a list of them. */
  readonly start: StateName | Iterable<StateName>;
  /** The accepting states. */
  readonly accept: StateName | Iterable<StateName>;
  /** The edges, each as `[from, label, to]`. */
  readonly transitions: Iterable<Transition | readonly (StateName | CharSet)[]>;
  /** All the states, in the order of their numbers. Without it, states are numbered as they appear. */
  readonly states?: Iterable<StateName>;
  /** The characters that the machine is about. Without it, that is all of Unicode. */
  readonly alphabet?: AlphabetLike;
}

function isName(value: unknown): value is StateName {
  return typeof value === 'string' || typeof value === 'number';
}

function readNames(field: string, value: StateName | Iterable<StateName>): string[] {
  return Array.from(isName(value) ? [value] : checkList(field, value), (name, i) => {
    if (!isName(name)) throw wrongArgument(`${field}[${i}]`, 'a string or a number', name);
    return String(name);
  });
}

function malformed(index: number, transition: unknown, problem: string): ArgumentError {
  const shown = Array.isArray(transition)
    ? `[${transition.slice(0, 5).map(describeValue).join(', ')}]`
    : describeValue(transition);
  return new ArgumentError(`transitions[${index}], ${shown}, ${problem}`);
}

class DescriptionReader {
  readonly builder = new TableBuilder(new Budget(Infinity));
  readonly ids = new Map<string, number>();
  private readonly alphabet: CharSet | undefined;
  private areStatesListed = false;

  constructor(alphabet: CharSet | undefined) {
    this.alphabet = alphabet;
  }

  listStates(names: readonly string[]): void {
    for (const name of names) {
      if (this.ids.has(name)) throw new ArgumentError(`states has ${describeValue(name)} twice`);
      this.idOf(name);
    }
    this.areStatesListed = true;
  }

  idOf(name: string, role: string = 'state'): number {
    let id = this.ids.get(name);
    if (id === undefined) {
      if (this.areStatesListed)
        throw new ArgumentError(`unknown ${role} ${describeValue(name)}: it is not in states`);
      this.ids.set(name, (id = this.builder.addState()));
    }
    return id;
  }

  /** Returns the states that the edges touch. */
  readTransitions(transitions: Iterable<unknown>): Uint8Array {
    const touched: number[] = [];
    let index = 0;
    for (const transition of checkList('transitions', transitions)) {
      if (!Array.isArray(transition) || transition.length !== 3) {
        throw malformed(index, transition, 'must be [from, label, to]');
      }
      const from = this.endpoint(transition[0], index, transition);
      const to = this.endpoint(transition[2], index, transition);
      this.builder.addEdge(from, this.label(transition[1], index++, transition), to);
      touched[from] = touched[to] = 1;
    }
    return Uint8Array.from(touched);
  }

  private endpoint(name: unknown, index: number, transition: unknown): number {
    if (!isName(name)) throw malformed(index, transition, 'must name its states by strings or numbers');
    if (this.areStatesListed && !this.ids.has(String(name))) {
      throw malformed(index, transition, `has the unknown state ${describeValue(name)}`);
    }
    return this.idOf(String(name));
  }

  private label(written: unknown, index: number, transition: unknown): Label {
    if (written === '') return null;
    const label =
      written instanceof CharSet ? checkCharSet(`transitions[${index}]`, written) : soleCodePoint(written);
    if (label === undefined) {
      throw malformed(index, transition, "must be labelled by one character, a CharSet, or '' for epsilon");
    }
    const { alphabet } = this;
    if (alphabet && !(typeof label === 'number' ? alphabet.has(label) : label.isSubsetOf(alphabet))) {
      throw malformed(index, transition, 'reads a character that is not in the alphabet');
    }
    return label;
  }
}

/** A description may be of any size, but an edge is stored once for each class that its label is cut into. */
function buildTable(builder: TableBuilder, starts: readonly number[]): Table {
  const budget = new Budget(Math.max(DEFAULT_MAX_STATES, builder.edgeCount));
  try {
    return builder.build(starts, MAX_CODE_POINT, budget);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    throw new LimitError('the labels of the machine cut one another into too many edges', budget.maxEdges);
  }
}

export function readDescription(description: MachineDescription): {
  table: Table;
  notes: Annotations<never>;
} {
  if (typeof description !== 'object' || description === null) {
    throw wrongArgument('the description', 'an object with start, accept and transitions', description);
  }
  const alphabet = description.alphabet === undefined ? undefined : readAlphabet(description.alphabet);
  const reader = new DescriptionReader(alphabet);
  if (description.states !== undefined) reader.listStates(readNames('states', description.states));
  const startNames = readNames('start', description.start);
  const starts = startNames.map((name) => reader.idOf(name, 'start state'));
  const touched = reader.readTransitions(description.transitions);
  for (const name of readNames('accept', description.accept)) {
    reader.builder.accept(reader.idOf(name, 'accepting state'));
  }
  const table = buildTable(reader.builder, starts);

  // A start that is mentioned nowhere else is nearly always a misspelling.
  const stray = starts.findIndex((start) => !touched[start] && !table.isAccepting(start));
  if (stray >= 0 && description.states === undefined && table.stateCount > table.starts.length) {
    const name = describeValue(startNames[stray]);
    throw new ArgumentError(
      `unknown start state ${name}: it is in no transition; if that is meant, list it in states`,
    );
  }
  const names = [...reader.ids.keys()];
  return { table, notes: { alphabet, nameOf: (state) => names[state] } };
}
