/** Picks the part of a pattern to search for first: the one that is cheapest to find and check. */
import type { CharSet } from '../../core/char-set.ts';
import type { Expression } from '../../syntax/expression.ts';
import { type Needle, type Required, requiredLiterals } from '../analysis/literals.ts';
import { type Stretch, stretchOf } from './reach.ts';

/** Every match passes a point at which one of the needles occurs, in the match or in a lookaround of it. */
export interface Factor {
  readonly needles: readonly Needle[];
  /** How many columns of each needle lie before that point. */
  readonly behind: number;
  /** What the match may hold before that point. */
  readonly reach: readonly Stretch[];
}

/** The share of a text's units that are expected to be in a set. */
export type ShareOf = (units: CharSet) => number;

/** A longer list of needles is judged by a sample of this many. */
const MOST_RATED = 128;

/** What a candidate costs before any character of it is checked, in characters checked. */
const CANDIDATE_COST = 12;
/** A guess at the longest that a stretch goes on in real text. */
const LONG_STRETCH = 200;
/** Characters that stand together are far from independent, so each further column counts for less. */
const DAMPING = 0.8;

/** The expected number of occurrences at each position. */
function rateOf(needles: readonly Needle[], shareOf: ShareOf): number {
  let sum = 0;
  const stride = Math.ceil(needles.length / MOST_RATED);
  for (let i = 0; i < needles.length; i += stride) {
    const shares = needles[i].map(shareOf).sort((a, b) => a - b);
    sum += shares.reduce((rate, share, rank) => rate * share ** (DAMPING ** rank), 1);
  }
  return Math.min(1, stride * sum);
}

/** The expected number of characters to check for each one of the text. */
function costOf({ needles, reach }: Factor, shareOf: ShareOf): number {
  const lengths = reach.map(({ units, max }) => Math.min(max, LONG_STRETCH, 1 / (1 - shareOf(units))));
  return rateOf(needles, shareOf) * lengths.reduce((sum, length) => sum + 2 * length, CANDIDATE_COST);
}

/** The best factor of `expression`, or `undefined` if its matches have nothing in common. */
export function requiredFactor(expression: Expression, shareOf: ShareOf): Factor | undefined {
  const stretches = new Map<Expression, Stretch>();
  const factorOf = ({ needles, behind, before }: Required): Factor => {
    for (const term of before) if (!stretches.has(term)) stretches.set(term, stretchOf(term));
    return {
      needles,
      behind,
      reach: before.map((term) => stretches.get(term)!).filter(({ max }) => max > 0),
    };
  };
  const best = requiredLiterals(expression, {
    largestSet: Infinity,
    costOf: (required) => costOf(factorOf(required), shareOf),
  }).at(0);
  return best && factorOf(best);
}
