/** A uniform word is the word of a uniform rank. */
import { ArgumentError } from '../../core/errors.ts';
import type { Table } from '../model/table.ts';
import type { Meter } from './meter.ts';
import type { Random } from './random.ts';
import type { Ranking } from './ranking.ts';

/** Endless words have no uniform distribution. Without a bound, they may be this much longer than the shortest. */
const DEFAULT_EXTRA_LENGTH = 10;

function describeLengths(least: number, most: number): string {
  if (most === Infinity) return `at least ${least}`;
  return least === most ? `${least}` : `${least} to ${most}`;
}

export function nothingToSample({ accepting }: Table, least: number, most: number): ArgumentError {
  const reason = accepting.includes(1) ? `has no word of length ${describeLengths(least, most)}` : 'is empty';
  return new ArgumentError(`there is nothing to sample: the language ${reason}`);
}

/** Throws at once if there is nothing to draw, and not when the first word is asked for. */
export function sampleWords(
  ranking: Ranking,
  [least, most]: readonly [number, number],
  random: Random,
  meter: Meter,
): Generator<string, never> {
  const [first] = ranking.lengths(least, most, meter);
  if (first === undefined) throw nothingToSample(ranking.dfa.table, least, most);
  const [shortest] = first;
  const longest = most === Infinity && !ranking.dfa.isFinite ? shortest + DEFAULT_EXTRA_LENGTH : most;
  let total = 0n;
  for (const [, count] of ranking.lengths(shortest, longest, meter)) total += count;

  return (function* () {
    for (;;) {
      meter.restart();
      yield ranking.unrank(random.below(total), shortest, meter);
    }
  })();
}
