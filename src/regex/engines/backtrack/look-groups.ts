import type { Expression } from '../../../syntax/expression.ts';
import type { Capturer, Lookarounds } from '../../meta/lookarounds.ts';
import type { Program } from '../../program/program.ts';
import type { Tuning } from '../../meta/costs.ts';
import { FOUND } from './attempt.ts';
import { Backtracker } from './backtracker.ts';

/** The backtracker reads at least this many units in the time that the Pike VM takes for one. */
const SPEED = 8;

/** Finds the groups inside a lookahead by backtracking, and leaves those that take much of that to `fallback`. */
export function backtrackingCapturer(
  program: Program,
  body: Expression,
  fallback: Capturer,
  lookarounds: Lookarounds,
  tuning: Tuning,
): Capturer {
  const backtracker = new Backtracker(program, body, lookarounds, tuning);
  // The backtracker writes all slots up to its own, so it is not given those of the match.
  const own = new Int32Array(program.slots.end);
  return (text, at, slots) => {
    const credit = (backtracker.credit = backtracker.creditFor(0));
    if (backtracker.attempt(text, at, at, text.length, own) !== FOUND) {
      return (credit - backtracker.credit) / SPEED + fallback(text, at, slots);
    }
    for (let slot = program.slots.start; slot < own.length; slot++) slots[slot] = own[slot];
    return (own[1] - at) / SPEED;
  };
}
