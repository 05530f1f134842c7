/** Automata that are combined must first agree on what their symbols mean. */
import { AlphabetClasses } from '../../core/alphabet-classes.ts';
import type { CharSet } from '../../core/char-set.ts';
import { type Automaton, EPSILON, LazyAutomaton } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';

export function setsOf(classes: AlphabetClasses): CharSet[] {
  return Array.from({ length: classes.count }, (_, symbol) => classes.setOf(symbol));
}

export function lastCharacter({ runStarts }: AlphabetClasses): number {
  return runStarts[runStarts.length - 1] - 1;
}

function haveSameEntries(left: Int32Array, right: Int32Array): boolean {
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length; i++) if (left[i] !== right[i]) return false;
  return true;
}

function areSame(left: AlphabetClasses, right: AlphabetClasses): boolean {
  return (
    left === right ||
    (haveSameEntries(left.runStarts, right.runStarts) && haveSameEntries(left.runClasses, right.runClasses))
  );
}

/** The same states over other classes, where symbol `s` becomes each of `images[s]`. */
function relabel(
  automaton: Automaton,
  classes: AlphabetClasses,
  images: readonly (readonly number[])[],
  budget: Budget,
): Automaton {
  return new LazyAutomaton(
    {
      classes,
      starts: automaton.starts,
      isDeterministic: automaton.isDeterministic,
      isAccepting: (state) => automaton.isAccepting(state),
      expand(state, edges) {
        const first = automaton.firstEdge(state);
        const end = automaton.endEdge(state);
        const { symbols, targets } = automaton;
        for (let edge = first; edge < end; edge++) {
          if (symbols[edge] === EPSILON) edges.add(EPSILON, targets[edge]);
          else for (const image of images[symbols[edge]]) edges.add(image, targets[edge]);
        }
      },
    },
    budget,
  );
}

/** For each of the `coarse` classes, the `fine` ones that it is made of. */
function piecesOf(coarse: AlphabetClasses, fine: AlphabetClasses): number[][] {
  const pieces = Array.from({ length: coarse.count }, (): number[] => []);
  // Classes are numbered by their least character, so each first shows in the runs in its turn.
  for (let run = 0, symbol = 0; symbol < fine.count; run++) {
    if (fine.runClasses[run] === symbol) pieces[coarse.classOf(fine.runStarts[run])].push(symbol++);
  }
  return pieces;
}

/** The same automata over one partition, in which each of `sets` is also a union of classes. */
export function align(
  automata: readonly Automaton[],
  budget: Budget,
  sets: readonly CharSet[] = [],
): Automaton[] {
  const own = automata[0].classes;
  if (sets.length === 0 && automata.every(({ classes }) => areSame(classes, own))) return [...automata];
  const joint = new AlphabetClasses(
    [...sets, ...automata.flatMap(({ classes }) => setsOf(classes))],
    lastCharacter(own),
  );
  return automata.map((automaton) => {
    if (areSame(automaton.classes, joint)) return automaton;
    budget.hold(2 * joint.count);
    return relabel(automaton, joint, piecesOf(automaton.classes, joint), budget);
  });
}
