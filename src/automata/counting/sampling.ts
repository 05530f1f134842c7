/** A uniform word is the word of a uniform rank. */
import { ArgumentError } from '../../core/errors.ts';
import type { Meter } from './meter.ts';
import type { Random } from './random.ts';
import type { Ranking } from './ranking.ts';

/** Endless words have no uniform distribution. Without a bound, they may be this much longer than the shortest. */
const DEFAULT_SPREAD = 10;

function describeLengths(least: number, most: number): string {
  if (most === Infinity) return `at least ${least}`;
  return least === most ? `${least}` : `${least} to ${most}`;
}

/** Throws at once if there is nothing to draw, and not when the first word is asked for. */
export function sampleWords(
  ranking: Ranking,
  [least, most]: readonly [number, number],
  random: Random,
  meter: Meter,
): Generator<string, never> {
  const [first] = ranking.lengths(least, most, meter);
  if (first === undefined) {
    const isEmpty = !ranking.dfa.table.accepting.includes(1);
    const reason = isEmpty ? 'is empty' : `has no word of length ${describeLengths(least, most)}`;
    throw new ArgumentError(`there is nothing to sample: the language ${reason}`);
  }
  const [shortest] = first;
  const longest = most === Infinity && !ranking.dfa.isFinite ? shortest + DEFAULT_SPREAD : most;
  let total = 0n;
  for (const [, count] of ranking.lengths(shortest, longest, meter)) total += count;

  return (function* () {
    for (;;) {
      meter.restart();
      yield ranking.unrank(random.below(total), shortest, meter);
    }
  })();
}
