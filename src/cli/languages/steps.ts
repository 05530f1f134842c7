/** From a language argument to the machine that the flags ask for. */
import {
  type CharSet,
  Dfa,
  type Machine,
  Nfa,
  RegularExpression,
  type Transition,
} from '../../automata/index.ts';
import type { Positions } from '../../formats/index.ts';
import type { LanguageArgument } from './argument.ts';
import { alphabetOf, limitsOf } from './settings.ts';
import type { StepFlags } from './machine-flags.ts';

export interface Placed {
  readonly machine: Nfa;
  /** Those of the file, for as long as the states are the file's. */
  readonly positions?: Positions | undefined;
}

/** The states that some word reaches, nearest first. */
export function reachableIn(machine: Machine): Set<number> {
  const reached = new Set(machine.starts);
  for (const state of reached) for (const { to } of machine.edges(state)) reached.add(to);
  return reached;
}

/** The states of `names` in its order, with only those characters on their edges that `alphabet` has. */
function rebuilt(machine: Machine, names: ReadonlyMap<number, string>, alphabet: CharSet | undefined): Nfa {
  const nameOf = (state: number): string => names.get(state)!;
  const transitions = machine.edges().flatMap(({ from, chars, to }): Transition[] => {
    const kept = alphabet ? chars?.intersect(alphabet) : chars;
    return kept?.isEmpty ? [] : [[nameOf(from), kept ?? '', nameOf(to)]];
  });
  return Nfa.from({
    states: names.values(),
    start: machine.starts.map(nameOf),
    accept: [...names.keys()].filter((state) => machine.isAccepting(state)).map(nameOf),
    transitions,
    alphabet,
  });
}

/** A pattern's machine is trim, but numbered as it was compiled, which is from its end. */
function numberedFromStart(machine: Nfa): Nfa {
  const names = new Map(Array.from(reachableIn(machine), (state, place) => [state, `q${place}`]));
  return rebuilt(machine, names, machine.alphabet);
}

/** The same states, called q0, q1 and so on. */
export function unnamed({ table, alphabet }: Machine): Nfa {
  return new Nfa(table, { alphabet });
}

/** A machine that is deterministic already keeps its states and their names. */
export function asDfa(machine: Nfa, flags: StepFlags): Dfa {
  return machine.isDeterministic
    ? new Dfa(machine.table, machine.notes)
    : machine.determinize(limitsOf(flags));
}

/** To a command, a machine without an alphabet is about the letters that it reads, not about all of Unicode. */
export function overItsLetters<M extends Machine>(machine: M): M {
  return machine.withAlphabet(machine.alphabet ?? machine.letters);
}

/** The machine of a file, that of the named construction, or else a small NFA for the pattern. */
export function machineOf({ name, language, file, pattern }: LanguageArgument, flags: StepFlags): Nfa {
  const alphabet = alphabetOf(flags);
  if (flags.construction !== undefined) {
    if (pattern === undefined)
      throw new Error(`${name}: --construction needs an expression, and this is a machine`);
    const { source, ...notation } = pattern;
    return RegularExpression.of(source, { ...notation, alphabet, ...limitsOf(flags) }).toNfa(
      flags.construction,
    );
  }
  if (file === undefined) return numberedFromStart(language.toNfa());
  const { automaton } = file;
  if (alphabet === undefined) return pattern ? numberedFromStart(automaton) : automaton;
  return rebuilt(automaton, new Map(automaton.states().map(({ id, name }) => [id, name])), alphabet);
}

export function applySteps(argument: LanguageArgument, flags: StepFlags): Placed {
  const limits = limitsOf(flags);
  let machine = machineOf(argument, flags);
  if (flags.reverse) machine = machine.reverse();
  if (flags.removeEpsilon) machine = machine.removeEpsilon(limits);
  if (flags.trim) machine = machine.trim();
  const makesSubsets = (flags.determinize || flags.minimize) && !machine.isDeterministic;
  if (flags.minimize) machine = asDfa(machine, flags).minimize().toNfa();
  else if (flags.determinize) machine = asDfa(machine, flags).toNfa();
  // Sets of sets, and sets of the states of a machine that the user never saw, tell nothing.
  const hasIdleNames = flags.minimize && (makesSubsets || argument.pattern !== undefined);
  if (hasIdleNames) machine = unnamed(machine);
  if (flags.complete) machine = overItsLetters(machine).complete(limits);
  if (flags.rename) machine = unnamed(machine);
  return { machine, positions: makesSubsets || flags.rename ? undefined : argument.file?.positions };
}
