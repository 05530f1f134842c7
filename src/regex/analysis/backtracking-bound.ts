/**
 * The proof under which `RegExp` may do the matching: an upper bound on the steps that the standard's backtracking
 * algorithm takes on any text of a given length. It may be loose, and is never low. It begins as the bound of
 * `backtracking-tree.ts`, which takes microseconds. `backtracking-paths.ts` tightens it, in up to some milliseconds.
 */
import type { FullPattern } from '../../syntax/expression.ts';
import { LONGEST_TEXT, PathAnalysis } from './backtracking-paths.ts';
import { PathCountDfa } from './backtracking-text.ts';
import { type Curves, exponentialCurves, treeCurves } from './backtracking-tree.ts';

/** The greatest length up to which `fits` holds, to within a fifth. It must hold on an interval. */
function longestThat(fits: (length: number) => boolean): number {
  if (!fits(0)) return -1;
  if (fits(LONGEST_TEXT)) return Infinity;
  let low = 0;
  for (let stride = 16; stride >= 0.25; stride /= 2)
    if (fits(Math.floor(2 ** (low + stride)) - 1)) low += stride;
  return Math.floor(2 ** low) - 1;
}

/** `isLoop` asks about all the matches of a text together, and otherwise about one search from any position. */
export class StepBound {
  /** The bound for a given text. `tighten` makes it for an anchored pattern with groups that it finds not linear. */
  byText: PathCountDfa | undefined;
  private readonly pattern: FullPattern;
  private readonly sticky: boolean;
  /** Each pair is a bound by itself. */
  private readonly curves: Curves[];
  /** Kept while it can give one more. */
  private paths: PathAnalysis | undefined;

  constructor(pattern: FullPattern, sticky: boolean) {
    this.pattern = pattern;
    this.sticky = sticky;
    this.curves = [treeCurves(pattern.expression)];
  }

  /** Counts the paths of one attempt, and the next time those from all starts. False if there was nothing left to try. */
  tighten(): boolean {
    const isFirst = this.curves.length === 1;
    const paths = isFirst ? new PathAnalysis(this.pattern) : this.paths;
    if (paths === undefined) return false;
    const suitsTexts = isFirst && paths.isComplete && paths.isAnchored && this.pattern.groupCount > 0;
    const peak = paths.peak(!isFirst);
    if (suitsTexts && peak === Infinity) this.byText = new PathCountDfa(paths);
    const attempt = (n: number): number => peak * (n + 1);
    const isLinear = !isFirst || paths.isAnchored;
    this.paths = isLinear || peak === Infinity ? undefined : paths;
    if (isFirst && peak === Infinity) this.curves.push(exponentialCurves(this.pattern.expression));
    else this.curves.push([attempt, (n) => attempt(n) * (!isFirst ? 1 : isLinear ? 2 : n / 2 + 1)]);
    return true;
  }

  /** The most steps on a text of at most `length` units. */
  steps(length: number, isLoop: boolean): number {
    return Math.ceil(Math.min(...this.curves.map((curves) => this.stepsBy(curves, length, isLoop))));
  }

  /**
   * A length up to which every text of `n` units takes at most `perUnit * (n + 1)` steps, and at most `total`.
   * It is -1 if there is none, and may be `Infinity`.
   */
  longest(perUnit: number, isLoop: boolean, total: number = Infinity): number {
    const limits = this.curves.map((curves) =>
      longestThat((n) => this.stepsBy(curves, n, isLoop) + 1 < Math.min(perUnit * (n + 1), total)),
    );
    return Math.max(...limits);
  }

  private stepsBy(curves: Curves, n: number, isLoop: boolean): number {
    const ofMatches = (1 + this.pattern.groupCount) * (isLoop ? n + 1 : 1);
    return curves[this.sticky && !isLoop ? 0 : 1](n) + ofMatches;
  }
}
