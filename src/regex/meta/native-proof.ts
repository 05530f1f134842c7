/**
 * Keeps track of the texts on which `RegExp` is proved to stay within our own worst case, and within `maxSteps`.
 * Proofs are tried from the cheapest on, each when a text first needs it: the bound from the syntax tree, that bound
 * on the runs of the text, the same two with the tight bound, and last the bound for a text with few brackets.
 */
import type { CharSet } from '../../core/char-set.ts';
import { indexOfIn } from '../../core/string-access.ts';
import { StepBound } from '../analysis/backtracking-bound.ts';
import { hostStepLimit } from '../analysis/backtracking-host.ts';
import { curveIfRare, MOST_OF_RARE } from '../analysis/backtracking-tree.ts';
import { hasShortRuns, readableUnits } from '../analysis/short-runs.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import { type Costs, LEAST_SIZE, LEAST_SIZE_IF_SHORT, SHORT_TEXT } from './costs.ts';
import { LONGEST_COUNTED, MANY_TEXTS, SHORTEST_RUN_LIMIT } from './costs.ts';

/** No string is this long, and it is a small integer on every engine. */
export const ENDLESS = 0x3fffffff;

function isRareIn(text: string, char: string): boolean {
  for (let count = 0, at = -1; count <= MOST_OF_RARE; count++)
    if ((at = indexOfIn(text, char, at + 1)) < 0) return true;
  return false;
}

export class NativeProof {
  /** The longest texts that need no look at their content: for one search, and for all matches. -1 is none so far. */
  search: number = -1;
  loop: number = -1;
  private readonly pattern: CompiledPattern;
  private readonly perUnit: number;
  private readonly perUnitIfShort: number;
  private readonly total: number;
  /** The length of text from which building all the matches could pass `maxSteps`. */
  private readonly longestLoop: number;
  private readonly bound: StepBound;
  private hasLoop = false;
  private textsSeen = 0;
  /** `RegExp` has thrown on a text of twice this length. */
  private longestText = ENDLESS;
  private readable: CharSet | undefined;
  /** The limit on runs, and the steps for each unit that it was worked out for. */
  private runLimit = 0;
  private runPerUnit = 0;
  private ifRare: { readonly chars: string[]; readonly longest: number } | undefined;

  constructor(pattern: CompiledPattern, costs: Costs) {
    const { tree, size, budget, groupCount } = pattern;
    this.pattern = pattern;
    this.perUnit = costs.nativeSteps * Math.max(LEAST_SIZE, pattern.isRegular ? size : pattern.source.length);
    this.perUnitIfShort = costs.nativeSteps * LEAST_SIZE_IF_SHORT;
    this.total = Math.min(
      hostStepLimit(),
      (costs.nativeStepsPerStep * budget.maxSteps) / budget.patternCount,
    );
    this.longestLoop = budget.maxSteps / (costs.stepsPerMatch + groupCount);
    this.bound = new StepBound(tree);
    this.setLimits(false);
  }

  /** `mayUseRuns` says whether a look at the whole text is cheap beside the search. */
  covers(text: string, isLoop: boolean, mayUseRuns: boolean, mayTighten: boolean): boolean {
    if (isLoop && !this.hasLoop) this.setLimits(true);
    if (text.length <= (isLoop ? this.loop : this.search)) return true;
    if (text.length > Math.min(this.longestText, this.longestLoop)) return false;
    if (++this.textsSeen === MANY_TEXTS) while (this.tighten());
    if (mayUseRuns && this.coversRuns(text)) return true;
    if (!mayTighten) return false;
    return this.tighten() ? this.covers(text, isLoop, mayUseRuns, true) : this.coversIfRare(text);
  }

  /** `RegExp` threw on a text of this length, so it gets none like it again. */
  withdraw(length: number): void {
    this.longestText = (length >> 1) - 1;
    this.setLimits(this.hasLoop);
  }

  private tighten(): boolean {
    if (!this.bound.tighten()) return false;
    this.runPerUnit = 0;
    this.setLimits(this.hasLoop);
    return true;
  }

  private setLimits(withLoop: boolean): void {
    // Under these flags, any search may be one of a loop.
    const isAlwaysLoop = this.pattern.global || this.pattern.sticky;
    this.hasLoop = withLoop || isAlwaysLoop;
    if (this.hasLoop) this.loop = Math.min(this.longest(this.bound, true), this.longestLoop) | 0;
    this.search = isAlwaysLoop ? this.loop : this.longest(this.bound, false) | 0;
  }

  private longest(bound: StepBound, isLoop: boolean): number {
    const { total } = this;
    // Without automata there is no linear bound to keep, and the budget is the only limit.
    const longest = bound.longest(this.pattern.isRegular ? this.perUnit : Infinity, isLoop, total);
    const ifShort =
      longest < SHORT_TEXT ? Math.min(SHORT_TEXT, bound.longest(this.perUnitIfShort, isLoop, total)) : -1;
    return Math.min(Math.max(longest, ifShort), this.longestText);
  }

  private coversRuns(text: string): boolean {
    // Each run counts its two neighbours too. The length is rounded up, so that the limit seldom changes.
    const perUnit = Math.min(this.perUnit, this.total / (3 * 2 ** (32 - Math.clz32(text.length))));
    if (perUnit !== this.runPerUnit) this.runLimit = this.bound.longest((this.runPerUnit = perUnit), true);
    if (this.runLimit < SHORTEST_RUN_LIMIT) return false;
    return hasShortRuns(text, (this.readable ??= readableUnits(this.pattern.tree.expression)), this.runLimit);
  }

  private coversIfRare(text: string): boolean {
    if (this.ifRare === undefined) {
      const { curve, chars } = curveIfRare(this.pattern.tree);
      const longest = this.longest(new StepBound(this.pattern.tree, curve), true);
      this.ifRare = { chars, longest: Math.min(longest, LONGEST_COUNTED) };
    }
    return text.length <= this.ifRare.longest && this.ifRare.chars.every((char) => isRareIn(text, char));
  }
}
