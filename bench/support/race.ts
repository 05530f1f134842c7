/**
 * Times contenders in turns. The speed of a shared machine drifts by more than many differences of interest, and
 * this way the drift reaches all of them alike.
 */
import { strictEqual } from 'node:assert';

/** Takes one turn, and returns its least time in milliseconds. */
export type Timer = () => number;

const ROUNDS = 6;
const TURN_MILLISECONDS = 25;
/** After two rounds, a contender this many times slower than the best peer can no longer matter. */
const HOPELESS = 3;

/** A turn repeats `work` for a short while, and checks each result. */
export function timer<T>(work: () => T, expected: T): Timer {
  return () => {
    let least = Infinity;
    for (const end = performance.now() + TURN_MILLISECONDS; least === Infinity || performance.now() < end;) {
      const start = performance.now();
      const result = work();
      least = Math.min(least, performance.now() - start);
      strictEqual(result, expected);
    }
    return least;
  };
}

/** The least time of each contender. The first is ours, and the others are compared with the best peer. */
export function race(
  timers: readonly Timer[],
  peerCount: number = timers.length - 1,
  rounds: number = ROUNDS,
): number[] {
  const least = timers.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    const bestPeer = Math.min(...least.slice(1, 1 + peerCount));
    timers.forEach((turn, i) => {
      if (i === 0 || round < 2 || least[i] < HOPELESS * bestPeer) least[i] = Math.min(least[i], turn());
    });
  }
  return least;
}
