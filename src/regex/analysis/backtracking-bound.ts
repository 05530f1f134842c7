/**
 * The proof under which `RegExp` may do the matching: an upper bound on the steps that the standard's backtracking
 * algorithm takes on any text of a given length. It may be loose, and is never low. It begins as the bound of
 * `backtracking-tree.ts`, which takes microseconds. `backtracking-paths.ts` tightens it, in up to some milliseconds.
 */
import type { FullPattern } from '../../syntax/expression.ts';
import { PathAnalysis } from './backtracking-paths.ts';
import { type Curve, exponentialCurve, treeCurve } from './backtracking-tree.ts';

const LONGEST_TEXT = 2 ** 31;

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
  private readonly pattern: FullPattern;
  /** Each is a bound by itself. */
  private readonly curves: Curve[];
  /** Kept while it can give one more. */
  private paths: PathAnalysis | undefined;

  constructor(pattern: FullPattern, curve: Curve = treeCurve(pattern)) {
    this.pattern = pattern;
    this.curves = [curve];
  }

  /** Counts the paths of one attempt, and the next time those from all starts. False if there was nothing left to try. */
  tighten(): boolean {
    const isFirst = this.curves.length === 1;
    let paths = isFirst ? new PathAnalysis(this.pattern, true) : this.paths;
    if (paths === undefined) return false;
    let peak = paths.peak(!isFirst);
    if (peak === Infinity && isFirst && paths.usesSketches)
      peak = (paths = new PathAnalysis(this.pattern)).peak(false);
    const isLinear = !isFirst || paths.isAnchored;
    this.paths = isLinear || peak === Infinity ? undefined : paths;
    if (isFirst && peak === Infinity) this.curves.push(exponentialCurve(this.pattern));
    else this.curves.push((n) => peak * (n + 1) * (!isFirst ? 1 : isLinear ? 2 : n / 2 + 1));
    return true;
  }

  /** The most steps on a text of at most `length` units. */
  steps(length: number, isLoop: boolean): number {
    return Math.ceil(Math.min(...this.curves.map((curve) => curve(length))) + this.ofMatches(length, isLoop));
  }

  /**
   * A length up to which every text of `n` units takes at most `perUnit * (n + 1)` steps, and at most `total`.
   * It is -1 if there is none, and may be `Infinity`.
   */
  longest(perUnit: number, isLoop: boolean, total: number = Infinity): number {
    const limits = this.curves.map((curve) =>
      longestThat((n) => curve(n) + this.ofMatches(n, isLoop) + 1 < Math.min(perUnit * (n + 1), total)),
    );
    return Math.max(...limits);
  }

  private ofMatches(length: number, isLoop: boolean): number {
    return (1 + this.pattern.groupCount) * (isLoop ? length + 1 : 1);
  }
}
