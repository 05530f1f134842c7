/**
 * The proof under which `RegExp` may do the matching: an upper bound on the steps that the standard's backtracking
 * algorithm takes on any text of a given length. It may be loose, and is never low. The cheap bound comes from
 * `backtracking-tree.ts` in microseconds. The tight one adds `backtracking-paths.ts`, in up to some milliseconds.
 */
import type { FullPattern } from '../../syntax/expression.ts';
import { LONGEST_TEXT, PathCounter } from './backtracking-paths.ts';
import { type Curve, treeCurves } from './backtracking-tree.ts';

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
  private readonly groupCount: number;
  private readonly tree: readonly Curve[];
  private readonly sticky: boolean;
  private readonly paths: PathCounter | undefined;
  private attemptPeak: number | undefined;
  private searchPeak: number | undefined;

  constructor(pattern: FullPattern, sticky: boolean, tight: boolean) {
    this.groupCount = pattern.groupCount;
    this.tree = treeCurves(pattern.expression);
    this.sticky = sticky;
    this.paths = tight ? new PathCounter(pattern) : undefined;
  }

  /** The most steps on a text of at most `length` units. */
  steps(length: number, isLoop: boolean): number {
    return Math.ceil(Math.min(...this.curves(isLoop).map((curve) => curve(length))));
  }

  /**
   * A length up to which every text of `n` units takes at most `perUnit * (n + 1)` steps, and at most `total`.
   * It is -1 if there is none, and may be `Infinity`.
   */
  longest(perUnit: number, isLoop: boolean, total: number = Infinity): number {
    let longest = -1;
    for (const curve of this.curves(isLoop)) {
      if (longest < Infinity)
        longest = Math.max(
          longest,
          longestThat((n) => curve(n) <= Math.min(perUnit * (n + 1), total, Number.MAX_VALUE) - 1),
        );
    }
    return longest;
  }

  private curves(isLoop: boolean): Curve[] {
    const isOneAttempt = this.sticky && !isLoop;
    const ofMatches: Curve = (n) => (1 + this.groupCount) * (isLoop ? n + 1 : 1);
    const ofTree: Curve = (n) => this.tree[isOneAttempt ? 0 : 1](n) + ofMatches(n);
    const { paths } = this;
    if (paths === undefined) return [ofTree];
    const ofPaths: Curve = (n) => {
      const attempt = (this.attemptPeak ??= paths.peak(false)) * (n + 1);
      if (isOneAttempt || attempt === Infinity) return attempt + ofMatches(n);
      const peak = (this.searchPeak ??= paths.peak(true));
      return (peak < Infinity ? peak * (n + 1) : (attempt * (n + 2)) / 2) + ofMatches(n);
    };
    return [ofTree, ofPaths];
  }
}

export function backtrackingBound(pattern: FullPattern, sticky: boolean, tight: boolean): StepBound {
  return new StepBound(pattern, sticky, tight);
}
