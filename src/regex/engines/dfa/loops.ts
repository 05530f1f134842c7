/** Accelerated states: those that all but a few characters lead back to, so that `indexOf` can skip through them. */
import { FIRST_SURROGATE } from '../../../core/utf16.ts';
import type { DfaAlphabet } from './alphabet.ts';
import { sameState, type State } from './state.ts';
import type { Determinizer } from './determinizer.ts';

/** Enough for `.`, which the four line terminators leave. */
const MOST_EXITS = 4;
/** Every column has to be tried, which does not pay in a larger alphabet. */
const MOST_COLUMNS = 128;

/** The few characters that do not lead from `state` back to it with these `flags`, or `null` if there are more. */
export function loopExits(
  determinizer: Determinizer,
  alphabet: DfaAlphabet,
  state: State,
  flags: number,
): string | null {
  if (alphabet.end > MOST_COLUMNS) return null;
  let exits = '';
  for (let column = 0; column < alphabet.end; column++) {
    let hasAsked = false;
    const step = determinizer.step(state, column, () => !(hasAsked = true));
    if (!hasAsked && step.flags === flags && sameState(step.target, state)) continue;
    const chars = alphabet.classes.setOf(column);
    if (exits.length + chars.size > MOST_EXITS || chars.max >= FIRST_SURROGATE) return null;
    exits += String.fromCharCode(...chars);
  }
  return exits;
}
