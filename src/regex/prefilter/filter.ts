/**
 * Skips the text in which no match can begin. A filter only ever moves a search forward, and the engine checks
 * all that it lets through, so it can neither change an answer nor make a search slower than linear.
 */
import { splitsPair } from '../../core/utf16.ts';
import { Teddy, teddyKernels } from '../../scan/teddy/teddy.ts';
import type { Pattern } from '../../syntax/expression.ts';
import type { Tuning } from '../meta/costs.ts';
import { type Factor, requiredFactor } from './factor.ts';
import { type Finder, NOT_FOUND, WindowFinder } from './finder.ts';
import { Frequencies } from './frequencies.ts';
import { KeywordFinder } from './keyword-finder.ts';
import { CharFinder, indexOfCost, ShiftFinder } from './plain-finders.ts';
import { cheapest } from '../../scan/teddy/masks.ts';
import { Reach } from './reach.ts';
import { TeddyBuckets } from '../../scan/teddy/buckets.ts';
import { TeddyFinder } from './teddy-finder.ts';

/** The length of a typical short text, such as a line. */
const LINE = 40;

function findersFor({ needles }: Factor, frequencies: Frequencies, tuning: Tuning): Finder[] {
  if (needles.length > tuning.mostSieved) {
    const finder = KeywordFinder.of(needles, tuning.firstWindow);
    return finder === undefined ? [] : [finder];
  }
  const buckets = new TeddyBuckets(needles);
  const plain = [new ShiftFinder(buckets, frequencies), ...CharFinder.bestFor(buckets, needles, frequencies)];
  if (!tuning.usesKernels || teddyKernels() === undefined) return plain;
  const teddy = new TeddyFinder(new Teddy(buckets, frequencies.shares), tuning.firstWindow);
  return tuning.ignoresCosts ? [teddy] : [...plain, teddy];
}

function quickest(finders: readonly Finder[], length: number): Finder {
  let best = finders[0];
  for (const finder of finders) {
    if (finder.startCost - best.startCost < length * (best.cost - finder.cost)) best = finder;
  }
  return best;
}

export class Filter {
  readonly factor: Factor;
  /** The quickest finder for a short text among those that keep nothing between calls, and for a long text. */
  readonly nimble: Finder | undefined;
  readonly swift: Finder;
  /** The finder for the present pass. */
  finder: Finder;
  /** After `skip`: the search must go past this position before it asks again. */
  candidate: number = 0;
  private readonly finders: readonly Finder[];
  private readonly frequencies: Frequencies;
  private readonly reach: Reach;
  private readonly unicode: boolean;

  private constructor(
    factor: Factor,
    finders: readonly Finder[],
    frequencies: Frequencies,
    unicode: boolean,
  ) {
    const stateless = finders.filter((finder) => !(finder instanceof WindowFinder));
    this.factor = factor;
    this.finders = finders;
    this.nimble = stateless.length === 0 ? undefined : quickest(stateless, LINE);
    this.finder = this.swift = cheapest(finders);
    this.frequencies = frequencies;
    this.reach = new Reach(factor.reach);
    this.unicode = unicode;
  }

  /** The filter that suits texts like `text` from `from` on, if the pattern has any. */
  static plan(
    { expression, unicode }: Pattern,
    text: string,
    from: number,
    tuning: Tuning,
  ): Filter | undefined {
    const frequencies = new Frequencies(text, from);
    const factor = requiredFactor(expression, (units) => frequencies.shareOf(units));
    if (factor === undefined) return undefined;
    const finders = findersFor(factor, frequencies, tuning);
    return finders.length === 0 ? undefined : new Filter(factor, finders, frequencies, unicode);
  }

  /** Starts a pass with `length` units to go. */
  reset(length: number): void {
    this.finder = quickest(this.finders, length);
    this.finder.reset();
  }

  /** Whether the present finder is quicker than `indexOf` is for a string that begins with `unit`. */
  outruns(unit: number): boolean {
    return this.nimble === undefined || this.finder.cost < indexOfCost(unit, this.frequencies);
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
