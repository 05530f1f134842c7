/** The lookaround compiler's last step: from a program with guards to an ordinary automaton. */
import { type Automaton, LazyAutomaton } from '../../model/automaton.ts';
import type { Budget } from '../../model/budget.ts';
import { PairIndex } from '../../../core/containers/pair-index.ts';
import { FALSE, TRUE } from './formulas.ts';
import { Positions } from './position.ts';
import type { Program } from './program.ts';

/**
 * An ordinary automaton, without epsilon moves, for a program with guards. Its state is a state of the program,
 * what the lookbehinds have seen, and what the lookaheads that were passed still ask of the rest of the text.
 */
export function withoutGuards(program: Program, budget: Budget): Automaton {
  const positions = new Positions(program, budget);
  const { formulas } = positions;
  const places = new PairIndex();
  const states = new PairIndex();
  const stateFor = (state: number, position: number, owed: number): number =>
    states.idOf(places.idOf(state, position), owed);

  return new LazyAutomaton(
    {
      classes: program.table.classes,
      starts: [stateFor(program.table.starts[0], 0, TRUE)],
      isDeterministic: false,
      isAccepting(id) {
        const position = positions.all[places.right(states.left(id))];
        const { finishes } = position.movesOf(places.left(states.left(id)));
        return position.holdsAtEnd(finishes) && position.holdsAtEnd(states.right(id));
      },
      expand(id, edges) {
        const position = positions.all[places.right(states.left(id))];
        for (const [symbol, threads] of position.movesOf(places.left(states.left(id))).bySymbol) {
          budget.spend(16 * threads.size);
          for (const [target, guard] of threads) {
            const owed = position.after(formulas.and(states.right(id), guard), symbol);
            if (owed !== FALSE) edges.add(symbol, stateFor(target, position.next(symbol).id, owed));
          }
        }
      },
    },
    budget,
  );
}
