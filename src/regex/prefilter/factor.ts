/** Picks the part of a pattern to search for first: the one that is cheapest to find and check. */
import type { CharSet } from '../../core/char-set.ts';
import type { Expression } from '../../syntax/expression.ts';
import { termsOf } from '../analysis/shape.ts';
import { LONGEST_NEEDLE, type Needle, needleBefore, needlesAt } from '../analysis/literals.ts';
import { coverAll, type Stretch, stretchOf } from './reach.ts';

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

/** These bound the work on large patterns. Real ones have their best factor well within them. */
const MOST_TERMS = 64;
const MOST_DEPTH = 6;
const MOST_BRANCHES = 32;
const MOST_BEHIND = 8;
/** A longer list of needles is judged by a sample of this many. */
const MOST_RATED = 128;

/** What a candidate costs before any character of it is checked, in characters checked. */
const CANDIDATE_COST = 12;
/** A guess at the longest that a stretch goes on in real text. */
const LONG_STRETCH = 200;
/** Characters that stand together are far from independent, so each further column counts for less. */
const DAMPING = 0.8;

/** The expected number of occurrences at each position. */
export function rateOf(needles: readonly Needle[], shareOf: ShareOf): number {
  let sum = 0;
  const stride = Math.ceil(needles.length / MOST_RATED);
  for (let i = 0; i < needles.length; i += stride) {
    const shares = needles[i].map(shareOf).sort((a, b) => a - b);
    sum += shares.reduce((rate, share, rank) => rate * share ** (DAMPING ** rank), 1);
  }
  return Math.min(1, stride * sum);
}

/** The expected number of characters to check for each one of the text. */
export function costOf({ needles, reach }: Factor, shareOf: ShareOf): number {
  const lengths = reach.map(({ units, max }) => Math.min(max, LONG_STRETCH, 1 / (1 - shareOf(units))));
  return rateOf(needles, shareOf) * lengths.reduce((sum, length) => sum + 2 * length, CANDIDATE_COST);
}

class FactorSearch {
  private readonly shareOf: ShareOf;

  constructor(shareOf: ShareOf) {
    this.shareOf = shareOf;
  }

  /** Only the outermost level may look behind, since all needles of a factor must do so by the same distance. */
  best(expression: Expression, depth: number): Factor | undefined {
    const terms = termsOf(expression);
    let best: Factor | undefined;
    let leastCost = Infinity;
    const reach: Stretch[] = [];
    for (let i = 0; i <= Math.min(terms.length, MOST_TERMS); i++) {
      const before = i > 0 ? stretchOf(terms[i - 1]) : undefined;
      if (before !== undefined && before.max > 0) reach.push(before);
      for (const inner of this.factorsAt(terms, i, depth)) {
        if (inner.needles.some((needle) => needle.length === 0)) continue;
        const factor = { ...inner, reach: [...reach, ...inner.reach] };
        const cost = costOf(factor, this.shareOf);
        if (cost < leastCost) [best, leastCost] = [factor, cost];
      }
    }
    return best;
  }

  private *factorsAt(terms: readonly Expression[], i: number, depth: number): Generator<Factor> {
    const term = terms.at(i);
    // Inside a run of single characters, the needle that starts with the run already has these columns.
    if (term?.kind === 'chars' && terms[i - 1]?.kind === 'chars' && i % (LONGEST_NEEDLE / 2) !== 0) return;
    const needles = needlesAt(terms, i);
    yield { needles, behind: 0, reach: [] };
    const before = depth === 0 ? needleBefore(terms, i, MOST_BEHIND) : [];
    if (before.length > 0 && needles.length <= MOST_BRANCHES) {
      const longer = needles.map((needle) => [...before, ...needle].slice(0, LONGEST_NEEDLE));
      yield { needles: longer, behind: before.length, reach: [] };
    }
    const inner = term !== undefined && depth < MOST_DEPTH ? this.within(term, depth + 1) : undefined;
    if (inner !== undefined) yield inner;
  }

  private within(term: Expression, depth: number): Factor | undefined {
    if (term.kind === 'repeat' && term.min > 0) return this.best(term.body, depth);
    if (term.kind === 'look' && !term.behind && !term.negated) return this.best(term.body, depth);
    if (term.kind !== 'union' || term.items.length > MOST_BRANCHES) return undefined;
    const factors = term.items.map((item) => this.best(item, depth));
    if (!factors.every((factor) => factor !== undefined)) return undefined;
    const needles = factors.flatMap((factor) => factor.needles);
    return { needles, behind: 0, reach: coverAll(factors.map((factor) => factor.reach)) };
  }
}

/** The best factor of `expression`, or `undefined` if its matches have nothing in common. */
export function requiredFactor(expression: Expression, shareOf: ShareOf): Factor | undefined {
  return new FactorSearch(shareOf).best(expression, 0);
}
