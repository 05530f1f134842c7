/** A machine from a step function: every state that the start leads to, found breadth first. */
import { checkOptions, describeValue, wrongArgument } from '../../core/arguments.ts';
import { ArgumentError } from '../../core/errors.ts';
import type { AlphabetLike } from '../model/alphabet.ts';
import type { Annotations } from '../model/annotations.ts';
import { Budget, type LimitOptions } from '../model/budget.ts';
import { type Table, TableWriter } from '../model/table.ts';
import { checkFunction, checkVerdict } from './checks.ts';
import { type Key, KeyIndex } from './key-index.ts';
import { Letters } from './letters.ts';
import { ContentKeys } from './state-keys.ts';

/** A machine as code. Its functions must give the same answer each time, and leave their arguments as they are. */
export interface ExploreOptions<State, Output = never> extends LimitOptions {
  /** The characters that `step` is called with. */
  readonly alphabet: AlphabetLike;
  /** A primitive, or arrays, typed arrays, object literals, sets and maps of them. Equal contents are one state. */
  readonly start: State;
  /** The next state, or `undefined` for no edge. `null` is no edge too, unless it is the start state. */
  readonly step: (state: State, char: string) => State | null | undefined;
  /** Whether a state accepts. Without it, the states that have an output do. */
  readonly accept?: (state: State) => boolean;
  /** The label of a state, or `undefined` for none. Equal contents are one label. */
  readonly output?: (state: State) => Output | undefined;
  /** What identifies and names a state, where that is not all its contents. Instances of classes need it. */
  readonly key?: (state: State) => unknown;
}

const OPTIONS = ['alphabet', 'start', 'step', 'accept', 'output', 'key', 'maxStates'] as const;

/** What a state costs beyond its key, in cells, and what a call of `step` does, in steps. */
const STATE_CELLS = 12;
const CALL_STEPS = 10;
/** A value that waits for its turn takes about this many cells for each character of its key. */
const CELLS_PER_CHARACTER = 1;

class StateSpace<State> {
  private readonly index = new KeyIndex();
  readonly keys: readonly Key[] = this.index.keys;
  /** The states that have not been expanded. The others are let go. */
  readonly values: (State | undefined)[] = [];
  private readonly contents = new ContentKeys();
  private readonly identify: (state: State) => unknown;
  private readonly budget: Budget;

  constructor(identify: (state: State) => unknown, budget: Budget) {
    this.identify = identify;
    this.budget = budget;
  }

  keyOf(state: State): Key {
    const identity = this.identify(state);
    const key = typeof identity === 'number' ? identity : this.contents.of(identity);
    if (key === undefined) {
      throw new ArgumentError(
        `cannot compare the state ${describeValue(identity)} by its contents: give a key function that returns plain data`,
      );
    }
    this.budget.spend(CALL_STEPS + (typeof key === 'string' ? key.length : 0));
    return key;
  }

  idOf(state: State): number {
    const key = this.keyOf(state);
    const id = this.index.idOf(key);
    if (id === this.values.length) {
      this.values.push(state);
      this.budget.checkStates(this.keys.length);
      this.budget.hold(STATE_CELLS + (typeof key === 'string' ? CELLS_PER_CHARACTER * key.length : 0));
    }
    return id;
  }
}

/** Labels are compared as the keys of a `Map` are, so those with equal contents are made one object. */
function labelPool<Output>(): (label: Output) => Output {
  const contents = new ContentKeys();
  const labels = new Map<string, Output>();
  return (label) => {
    const key = typeof label === 'object' ? contents.of(label) : undefined;
    if (key === undefined) return label;
    if (!labels.has(key)) labels.set(key, label);
    return labels.get(key)!;
  };
}

/** Where all states are strings, each but the empty one names itself, without the quotes of its key. */
function namesOf(keys: readonly Key[]): (state: number) => string {
  const areStrings = keys.every((key) => typeof key === 'string' && key.startsWith('"'));
  return (state) => (areStrings && (JSON.parse(String(keys[state])) as string)) || String(keys[state]);
}

export function explore<State, Output>(
  options: ExploreOptions<State, Output>,
): { table: Table; notes: Annotations<Output> } {
  const {
    start,
    step,
    accept,
    output,
    key = (state: State): State => state,
  } = checkOptions(options, OPTIONS);
  const letters = new Letters(options.alphabet);
  if (start === undefined) throw wrongArgument('start', 'a state', start);
  if (accept === undefined && output === undefined) throw new ArgumentError('give accept, output or both');
  checkFunction('step', step);
  if (accept !== undefined) checkFunction('accept', accept);
  if (output !== undefined) checkFunction('output', output);

  const budget = new Budget(options.maxStates);
  const space = new StateSpace(checkFunction('key', key), budget);
  const writer = new TableWriter();
  const outputs: (Output | undefined)[] = [];
  const shared = labelPool<Output | undefined>();
  for (let id = space.idOf(start); id < space.keys.length; id++) {
    const state = space.values[id] as State;
    space.values[id] = undefined;
    if (output !== undefined) outputs.push(shared(output(state)));
    const isAccepting =
      accept === undefined ? outputs[id] !== undefined : checkVerdict('accept', accept(state));
    letters.chars.forEach((char, letter) => {
      const next = step(state, char);
      if (next === undefined || (next === null && start !== null)) return budget.spend(CALL_STEPS);
      budget.hold(2);
      writer.add(letters.symbols[letter], space.idOf(next as State));
      // The next letter might undo a change, as when each flips the same bit.
      if (next === state) checkUnchanged(space, id, state);
    });
    checkUnchanged(space, id, state);
    writer.endState(isAccepting);
  }
  const notes = { alphabet: letters.set, nameOf: namesOf(space.keys), outputs: output && outputs };
  return { table: writer.finish(letters.classes, [0]), notes };
}

function checkUnchanged<State>(space: StateSpace<State>, id: number, state: State): void {
  if (typeof state !== 'object' || Object.is(space.keyOf(state), space.keys[id])) return;
  throw new ArgumentError(
    `the state ${describeValue(space.keys[id])} was changed in place: step must return a new one`,
  );
}
