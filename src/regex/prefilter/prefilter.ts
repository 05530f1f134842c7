/**
 * Skips the text in which no match can begin. A prefilter only ever moves a search forward, and the engine checks
 * all that it lets through, so it can neither change an answer nor make a search slower than linear.
 */
import { splitsPair } from '../../core/utf16.ts';
import { TeddyBuckets } from '../../scan/teddy/buckets.ts';
import { Teddy, teddyKernels } from '../../scan/teddy/teddy.ts';
import type { Pattern } from '../../syntax/expression.ts';
import { type Factor, requiredFactor } from './factor.ts';
import { type Finder, type FinderCosts, NOT_FOUND, WindowFinder } from './finder.ts';
import { Frequencies } from './frequencies.ts';
import { KeywordFinder } from './keyword-finder.ts';
import { MemchrFinder, ShiftFinder } from './plain-finders.ts';
import { Reach } from './reach.ts';
import { TeddyFinder } from './teddy-finder.ts';

/** The length of a typical short text, such as a line. */
const LINE = 40;

function findersFor({ needles }: Factor, frequencies: Frequencies, costs: FinderCosts): Finder[] {
  if (needles.length > costs.mostTeddyNeedles) {
    const finder = KeywordFinder.of(needles, costs);
    return finder === undefined ? [] : [finder];
  }
  const buckets = new TeddyBuckets(needles);
  const finders = [
    new ShiftFinder(buckets, frequencies, costs),
    ...MemchrFinder.bestFor(buckets, needles, frequencies, costs),
  ];
  if (costs.teddyStart === Infinity || teddyKernels() === undefined) return finders;
  return [...finders, new TeddyFinder(new Teddy(buckets, frequencies.shares), costs)];
}

function quickest(finders: readonly Finder[], length: number): Finder {
  let best = finders[0];
  for (const finder of finders) {
    if (finder.startCost - best.startCost < length * (best.cost - finder.cost)) best = finder;
  }
  return best;
}

export class Prefilter {
  readonly factor: Factor;
  /** The quickest finder for a short text among those that keep nothing between calls. */
  readonly forShortTexts: Finder | undefined;
  /** The finder for the present pass. */
  finder: Finder;
  /** After `skip`: the search must go past this position before it asks again. */
  candidate: number = 0;
  /** The number of the present pass. Another that was paused must start again. */
  pass: number = 0;
  private readonly finders: readonly Finder[];
  private readonly reach: Reach;
  private readonly unicode: boolean;

  private constructor(factor: Factor, finders: readonly Finder[], unicode: boolean) {
    const stateless = finders.filter((finder) => !(finder instanceof WindowFinder));
    this.factor = factor;
    this.finders = finders;
    this.forShortTexts = stateless.length === 0 ? undefined : quickest(stateless, LINE);
    this.finder = finders[0];
    this.reach = new Reach(factor.reach);
    this.unicode = unicode;
  }

  /** The prefilter that suits texts like `text` from `from` on, if the pattern has any. */
  static plan(
    { expression, unicode }: Pattern,
    text: string,
    from: number,
    costs: FinderCosts,
  ): Prefilter | undefined {
    const frequencies = new Frequencies(text, from);
    const factor = requiredFactor(expression, (units) => frequencies.shareOf(units));
    if (factor === undefined) return undefined;
    const finders = findersFor(factor, frequencies, costs);
    return finders.length === 0 ? undefined : new Prefilter(factor, finders, unicode);
  }

  /** Starts a pass with `length` units to go, and returns its number. */
  reset(length: number): number {
    this.finder = quickest(this.finders, length);
    this.finder.reset();
    return ++this.pass;
  }

  /** A position such that no match begins from `from` up to it, or `NOT_FOUND` if none begins at all. */
  skip(text: string, from: number, finder: Finder = this.finder): number {
    const { behind } = this.factor;
    const place = finder.next(text, Math.max(0, from - behind));
    if (place === NOT_FOUND || place + behind > text.length) return NOT_FOUND;
    this.candidate = place + behind;
    const start = this.reach.earliestStart(text, this.candidate, from);
    return this.unicode && start > from && start < text.length && splitsPair(text, start) ? start - 1 : start;
  }
}
