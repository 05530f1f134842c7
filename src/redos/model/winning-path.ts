/**
 * A cheap use of priorities. A backtracker never returns from a state that cannot fail, so at each position of the
 * text at most one path is in such a state, however many lead there.
 */
import { TRUE } from './bdd.ts';
import type { LetterSet } from './letters.ts';
import type { PathAutomaton, PathState } from './path-automaton.ts';

/**
 * An automaton that enters the states that cannot fail from one new state, which may be anywhere in the text. It
 * still has at least as many paths as the search takes. `undefined` if there is nothing to gain.
 */
export function withOneWinningPath(automaton: PathAutomaton): PathAutomaton | undefined {
  if (automaton.states.some((state) => state.behind !== undefined)) return undefined;
  const wins = automaton.states.map((state) => automaton.cannotFail(state));
  const entries = new Map<number, LetterSet>();
  const states = automaton.states.map((state): PathState => ({ ...state, edges: [] }));
  for (const { id, edges } of automaton.states) {
    for (const edge of edges) {
      if (wins[edge.to.id]) entries.set(edge.to.id, edge.letters | (entries.get(edge.to.id) ?? 0n));
      else states[id].edges.push({ ...edge, from: states[id], to: states[edge.to.id] });
    }
  }
  if (entries.size === 0) return undefined;

  const anywhere: PathState = { ...states[0], id: states.length, condition: TRUE, steps: 0, edges: [] };
  states.push(anywhere);
  entries.set(anywhere.id, automaton.letters.all);
  for (const [id, letters] of entries) {
    anywhere.edges.push({ from: anywhere, to: states[id], letters, char: undefined, count: 1 });
  }
  return { ...automaton, states, initial: [states[0], anywhere] };
}
