/** The NFA, the DFA and the minimal DFA of a source, with names that are short enough to point at. */
import { UnsupportedError } from 'nerode';
import { type Construction, Dfa, type Machine, type Nfa, RegularExpression } from 'nerode/automata';
import { lazily, remember } from '../remember.ts';
import { LIMITS, patternOptions, readSource, type Source } from '../source.ts';

export interface Machines {
  readonly nfa: Nfa;
  readonly title: string;
  /** Why the construction that was asked for was not used. */
  readonly note?: string;
  readonly dfa: () => Dfa;
  readonly minimal: () => Dfa;
}

const TITLES: Readonly<Record<Construction, string>> = {
  thompson: 'Thompson’s NFA',
  glushkov: 'Glushkov’s position NFA',
  follow: 'Follow NFA',
  antimirov: 'Antimirov’s NFA of partial derivatives',
  brzozowski: 'Brzozowski’s automaton of derivatives',
};

const MOST_NAMES_JOINED = 3;

/** A to Z, then AA, AB and so on. */
export function letterName(id: number): string {
  return (id < 26 ? '' : letterName(Math.floor(id / 26) - 1)) + String.fromCharCode(65 + (id % 26));
}

/** The same DFA with the same numbers. If two states would share a name, all are named by letters. */
export function renamed(dfa: Dfa, nameOf: (id: number) => string): Dfa {
  const states = dfa.states();
  const names = states.map(({ id }) => nameOf(id));
  if (new Set(names).size < names.length) return renamed(dfa, letterName);
  return Dfa.from({
    states: names,
    start: [names[dfa.start]],
    accept: states.filter(({ accepting }) => accepting).map(({ id }) => names[id]),
    transitions: dfa.edges().map(({ from, chars, to }) => [names[from], chars!, names[to]]),
    alphabet: dfa.alphabet,
  });
}

/** Names each state of `derived` after the states of `original` that it stands for. */
export function namedAfter(original: Machine, derived: Dfa): Dfa {
  return renamed(derived, (id) => {
    const { origin = [], name } = derived.state(id);
    const names = origin.slice(0, MOST_NAMES_JOINED).map((state) => original.nameOf(state));
    return origin.length > MOST_NAMES_JOINED ? `${names[0]},…` : names.join(',') || name;
  });
}

function construct(source: Source, construction: Construction): Pick<Machines, 'nfa' | 'title' | 'note'> {
  const { language, machine } = readSource(source);
  if (machine) return { nfa: machine, title: 'Your machine' };
  try {
    const nfa = RegularExpression.of(source.text, patternOptions(source)).toNfa(construction, LIMITS);
    return { nfa, title: TITLES[construction] };
  } catch (error) {
    if (!(error instanceof UnsupportedError)) throw error;
    const note = `The textbook constructions have no rule for this ${error.construct}, so nerode’s own is shown.`;
    return { nfa: language.toNfa(), title: 'NFA', note };
  }
}

export const machinesOf = remember(1, ([source, construction]: [Source, Construction]): Machines => {
  const constructed = construct(source, construction);
  const { nfa } = constructed;
  const keepsNames = source.notation === 'machine' && nfa.isDeterministic;
  const dfa = lazily(() => {
    const subsets = nfa.determinize(LIMITS);
    return keepsNames ? namedAfter(nfa, subsets) : renamed(subsets, letterName);
  });
  return { ...constructed, dfa, minimal: lazily(() => namedAfter(dfa(), dfa().minimize())) };
});
