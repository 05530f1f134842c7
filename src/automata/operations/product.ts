/** Two automata without epsilon moves, run side by side. */
import { type Automaton, LazyAutomaton, NO_STATE } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { PairIndex } from '../../core/containers/pair-index.ts';
import { align } from './align.ts';

/** Whether a pair accepts, given whether each side does. It must be false where neither does. */
export type Connective = (left: boolean, right: boolean) => boolean;

export const BOTH: Connective = (left, right) => left && right;
export const EITHER: Connective = (left, right) => left || right;
export const ONLY_LEFT: Connective = (left, right) => left && !right;
export const JUST_ONE: Connective = (left, right) => left !== right;

/**
 * The states are numbered by `pairs`, where a side that has run out of edges is `NO_STATE`. A side whose
 * rejection can make the pair accept must be deterministic.
 */
export function product(
  operands: readonly [Automaton, Automaton],
  accepts: Connective,
  budget: Budget,
  pairs: PairIndex = new PairIndex(),
): Automaton {
  const [left, right] = align(operands, budget);
  const leftGoesAlone = accepts(true, false);
  const rightGoesAlone = accepts(false, true);
  budget.checkStates(left.starts.length * right.starts.length);
  return new LazyAutomaton(
    {
      classes: left.classes,
      starts: left.starts.flatMap((p) => right.starts.map((q) => pairs.idOf(p, q))),
      isDeterministic: left.isDeterministic && right.isDeterministic,
      isAccepting(state) {
        const p = pairs.left(state);
        const q = pairs.right(state);
        return accepts(p !== NO_STATE && left.isAccepting(p), q !== NO_STATE && right.isAccepting(q));
      },
      expand(state, edges) {
        const p = pairs.left(state);
        const q = pairs.right(state);
        let i = p === NO_STATE ? 0 : left.firstEdge(p);
        let j = q === NO_STATE ? 0 : right.firstEdge(q);
        const leftEnd = p === NO_STATE ? 0 : left.endEdge(p);
        const rightEnd = q === NO_STATE ? 0 : right.endEdge(q);
        budget.spend(leftEnd - i + rightEnd - j);
        while (i < leftEnd || j < rightEnd) {
          if (j === rightEnd || (i < leftEnd && left.symbols[i] < right.symbols[j])) {
            if (leftGoesAlone) edges.add(left.symbols[i], pairs.idOf(left.targets[i], NO_STATE));
            i++;
          } else if (i === leftEnd || right.symbols[j] < left.symbols[i]) {
            if (rightGoesAlone) edges.add(right.symbols[j], pairs.idOf(NO_STATE, right.targets[j]));
            j++;
          } else {
            const symbol = left.symbols[i];
            const first = j;
            for (; i < leftEnd && left.symbols[i] === symbol; i++) {
              for (j = first; j < rightEnd && right.symbols[j] === symbol; j++) {
                edges.add(symbol, pairs.idOf(left.targets[i], right.targets[j]));
              }
              budget.checkStates(pairs.size);
            }
          }
        }
      },
    },
    budget,
  );
}
