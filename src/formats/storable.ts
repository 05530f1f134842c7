/** Prepares a machine for a file, which needs distinct names and often a single start state. */
import { Machine, type State } from '../automata/machine.ts';
import { Nfa } from '../automata/dfa-and-nfa.ts';
import { wrongArgument } from '../core/arguments.ts';
import { UnsupportedError } from '../core/errors.ts';
import { UniqueNames } from './draft.ts';

/** The states of a machine that is to be saved. Files tell states by name, so no two get the same one. */
export function storableStates(machine: Machine, rename: (name: string) => string = (name) => name): State[] {
  if (!(machine instanceof Machine)) throw wrongArgument('the machine', 'an Nfa or a Dfa', machine);
  const names = new UniqueNames();
  return machine.states().map((state) => {
    if (state.output === undefined) return { ...state, name: names.claim(rename(state.name)) };
    throw new UnsupportedError(
      'output label',
      undefined,
      'a file holds an acceptor; toNfa() drops the labels',
    );
  });
}

/** The machine itself if it has one start state, and otherwise with a new one that leads to each of the old. */
export function withOneStart(machine: Machine): Machine {
  const names = storableStates(machine).map(({ name }) => name);
  if (machine.starts.length === 1) return machine;
  const taken = new UniqueNames();
  const states = [...names, 'start'].map((name) => taken.claim(name));
  const entries = machine.starts.map((to) => ({ from: names.length, chars: null, to }));
  return Nfa.from({
    states,
    start: states.at(-1)!,
    accept: names.filter((_, id) => machine.isAccepting(id)),
    transitions: [...machine.edges(), ...entries].map(({ from, chars, to }) => [
      states[from],
      chars ?? '',
      states[to],
    ]),
    alphabet: machine.alphabet,
  });
}
