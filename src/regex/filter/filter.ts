/**
 * Skips the text in which no match can begin. A filter only ever moves a search forward, and the engine checks
 * all that it lets through, so it can neither change an answer nor make a search slower than linear.
 */
import { splitsPair } from '../../core/utf16.ts';
import { regexKernels } from '../../scan/regex/kernels.ts';
import type { Pattern } from '../../syntax/expression.ts';
import type { Tuning } from '../search/tuning.ts';
import { type Factor, requiredFactor } from './factor.ts';
import { type Finder, NOT_FOUND } from './finder.ts';
import { Frequencies } from './frequencies.ts';
import { KeywordFinder } from './keyword-finder.ts';
import { CharFinder, ShiftFinder } from './plain-finders.ts';
import { Reach } from './reach.ts';
import { Sieve } from './sieve.ts';
import { SimdFinder } from './simd-finder.ts';

/** Nanoseconds that it takes to copy a text into the shared memory and call a kernel, however short the text is. */
const KERNEL_CALL_COST = 60;

function cheapest(finders: readonly Finder[]): Finder {
  return finders.reduce((best, finder) => (finder.cost < best.cost ? finder : best));
}

export class Filter {
  readonly factor: Factor;
  /** The finder for the present search. */
  finder: Finder;
  /** After `skip`: the search must go past this position before it asks again. */
  candidate: number = 0;
  /** The finder that starts quickest, the one that runs quickest, and the length from which the second is better. */
  private readonly nimble: Finder;
  readonly swift: Finder;
  private readonly longText: number;
  private readonly reach: Reach;
  private readonly unicode: boolean;

  private constructor(factor: Factor, nimble: Finder, swift: Finder, unicode: boolean, tuning: Tuning) {
    this.factor = factor;
    this.finder = this.nimble = nimble;
    this.swift = swift;
    this.longText = tuning.ignoresCosts ? tuning.kernelLength : KERNEL_CALL_COST / (nimble.cost - swift.cost);
    this.reach = new Reach(factor.reach);
    this.unicode = unicode;
  }

  /** The filter that suits texts like `text` from `from` on, if the pattern has any. */
  static plan(pattern: Pattern, text: string, from: number, tuning: Tuning): Filter | undefined {
    const frequencies = new Frequencies(text, from);
    const factor = requiredFactor(pattern.expression, (units) => frequencies.shareOf(units));
    if (factor === undefined) return undefined;
    const { needles } = factor;
    if (needles.length > tuning.mostSieved) {
      const finder = KeywordFinder.of(needles, tuning.firstWindow);
      return finder && new Filter(factor, finder, finder, pattern.unicode, tuning);
    }
    const sieve = new Sieve(needles);
    const nimble = cheapest([
      new ShiftFinder(sieve, frequencies),
      ...CharFinder.allFor(sieve, needles, frequencies),
    ]);
    const kernels = tuning.usesKernels ? regexKernels() : undefined;
    const simd = kernels && new SimdFinder(kernels, sieve, frequencies, tuning.firstWindow);
    const swift = simd && (tuning.ignoresCosts || simd.cost < nimble.cost) ? simd : nimble;
    return new Filter(factor, nimble, swift, pattern.unicode, tuning);
  }

  /** Starts on another text, or at another place, with `length` units to go. */
  reset(length: number): void {
    this.finder = length >= this.longText ? this.swift : this.nimble;
    this.finder.reset();
  }

  /** A position such that no match begins from `from` up to it, or `NOT_FOUND` if none begins at all. */
  skip(text: string, from: number): number {
    const { behind } = this.factor;
    const place = this.finder.next(text, Math.max(0, from - behind));
    if (place === NOT_FOUND || place + behind > text.length) return NOT_FOUND;
    this.candidate = place + behind;
    const start = this.reach.earliestStart(text, this.candidate, from);
    return this.unicode && start > from && start < text.length && splitsPair(text, start) ? start - 1 : start;
  }
}
