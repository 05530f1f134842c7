/**
 * The one place that picks an engine. All engines give the same answers, and each runs in time proportional to
 * pattern × text, but for the backtracker on a pattern that no automaton can run. In order of preference:
 *
 * 1. `RegExp`, where the backtracking bound allows the text, unless the automata are expected to be quicker.
 * 2. The backtracker, which needs no preparation: for the first steps of a new pattern, and for as long as it finds
 *    groups quicker than the automata would, as it does in a lexer.
 * 3. A lazy DFA: in reverse if every match ends with the text, and otherwise forward, behind a prefilter. The groups
 *    of its match are found by the backtracker, and if that needs too many steps, by the Pike VM.
 *
 * Equal patterns share one strategy, so it holds no text. `Searcher` carries out what is picked here.
 */
import { lengthOf } from '../../core/string-access.ts';
import { regexKernels, type RegexKernels } from '../../scan/regex/kernels.ts';
import type { Expression } from '../../syntax/expression.ts';
import { hostAgrees } from '../analysis/backtracking-host.ts';
import { isAnchored } from '../analysis/shape.ts';
import { NativeEngine } from '../engines/native/native-engine.ts';
import { Backtracker } from '../engines/backtrack/backtracker.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import type { Program } from '../program/program.ts';
import { Automata } from './automata.ts';
import { COLD_CALL, COLD_OVERRUN, COSTS, type Costs } from './costs.ts';
import { LARGE_PATTERN, MOST_BACKTRACKING, STEPS_PER_START } from './costs.ts';
import { ENDLESS, NativeProof } from './native-proof.ts';
import { SpeedEstimate } from './speed-estimate.ts';

/** What a search has to find: whether there is a match, where it ends, its span, or its groups too. */
export const ANY = 0;
export const END = 1;
export const SPAN = 2;
export const GROUPS = 3;
export type Goal = typeof ANY | typeof END | typeof SPAN | typeof GROUPS;

/** The engines, as bits of `Strategy.ran`. */
export const NATIVE = 1;
export const BACKTRACKER = 2;
export const PIKE = 4;
export const PREFILTER = 8;
export const FORWARD_DFA = 16;
export const LANES = 32;
export const REVERSE_DFA = 64;
export const BIT_PARALLEL = 128;

/** What a loop remembers between its searches: the last text that had to be looked at, and what the proof said. */
export interface ProofMemo {
  checkedText: string;
  isCovered: boolean;
}

export class Strategy {
  readonly pattern: CompiledPattern;
  readonly costs: Costs;
  /** The engines that the present call has used. */
  ran: number = 0;
  /**
   * Up to these lengths of text there is nothing to decide, and a caller may use `regexp` at once: for one search
   * under the pattern's flags, and for all matches. They are -1 until the first search.
   */
  directSearch: number = -1;
  directLoop: number = -1;
  regexp: RegExp | undefined;
  /** What the backtracker has taken in place of preparing something dearer. */
  private coldSteps = 0;
  /** The steps by which the backtracker has been quicker than the automata would have been. It may spend them. */
  private savings = 0;
  proof: NativeProof | undefined;
  /** `null` if `RegExp` is not to be used at all. */
  private native: NativeEngine | null | undefined;
  private hasOneStart: boolean | undefined;
  /** From this length on, the automata may be quicker. */
  private longText = ENDLESS;
  private estimate: SpeedEstimate | undefined;
  private walkTime = 0;
  private builtAutomata: Automata | undefined;
  private builtSlots: Int32Array | undefined;
  private builtBacktracker: Backtracker | undefined;

  constructor(pattern: CompiledPattern, costs: Costs = COSTS) {
    this.pattern = pattern;
    this.costs = costs;
  }

  get automata(): Automata {
    return (this.builtAutomata ??= new Automata(this.pattern, this.costs));
  }

  /** Whether a match can only start where its search does. */
  get isAnchored(): boolean {
    const { sticky, tree } = this.pattern;
    return (this.hasOneStart ??= sticky || isAnchored(tree.expression as Expression, 'text-start'));
  }

  /** Room for the slots of one match. It is shared, so it must be read before anything else can search. */
  get slots(): Int32Array {
    return (this.builtSlots ??= new Int32Array(2 * this.pattern.groupCount + 2));
  }

  get backtracker(): Backtracker {
    return (this.builtBacktracker ??= new Backtracker(this.pattern.tree));
  }

  /** `RegExp`, if it is to do this search, which with `isLoop` may be one of a loop over all matches. */
  nativeFor(
    goal: Goal,
    text: string,
    from: number,
    isLoop: boolean,
    memo: ProofMemo,
  ): NativeEngine | undefined {
    const native = this.native === undefined ? this.createNative() : this.native;
    if (native === null) return undefined;
    const proof = this.proof!;
    const length = lengthOf(text);
    if (length <= this.directLoop) return native;
    if (length >= this.longText && this.prefersAutomata(goal, text, from)) return undefined;
    if (length <= (isLoop ? proof.loop : proof.search)) return native;
    if (text !== memo.checkedText || length === 0) {
      const { global, sticky } = this.pattern;
      const isCold = this.isCold(text);
      memo.isCovered = proof.covers(text, isLoop, sticky || !this.isAnchored, !isCold);
      this.setDirect();
      if (!(isLoop || global || sticky) || (isCold && !memo.isCovered)) {
        memo.checkedText = '';
        return memo.isCovered ? native : undefined;
      }
    }
    // Also when they are equal: comparing a string with itself is free, and with its copy is not.
    memo.checkedText = text;
    return memo.isCovered ? native : undefined;
  }

  /** `RegExp` threw on a text of this length. */
  nativeFailed(length: number): void {
    this.proof!.withdraw(length);
    this.setDirect();
  }

  /** Which of our own engines begins a search. */
  ownEngineFor(text: string): number {
    return !this.pattern.isRegular || this.isCold(text) ? BACKTRACKER : this.dfaToUse();
  }

  dfaToUse(): number {
    return this.automata.endsWithText && !this.isAnchored ? REVERSE_DFA : FORWARD_DFA;
  }

  /**
   * The result of the backtracker, if it is picked for this search and gets through it. All that it spends beyond
   * its first steps it has earned by the length of text that it got past, so a loop stays linear.
   */
  backtrackFirst(goal: Goal, text: string, from: number): boolean | undefined {
    const { costs, slots, pattern, isAnchored } = this;
    const last = isAnchored ? from : lengthOf(text);
    if (!pattern.isRegular) return this.backtrack(text, from, last, Infinity);
    const isCold = this.isCold(text);
    if (!isCold && (goal !== GROUPS || (this.savings += costs.retrySteps) < costs.leastSavings))
      return undefined;
    const most = isCold
      ? this.coldStepsLeft + COLD_OVERRUN
      : Math.min(this.savings, pattern.budget.maxSteps / 4);
    const found = this.backtrack(text, from, last, most);
    if (found === undefined) this.savings = 0;
    else this.savings += this.savedSteps(text, (found ? slots[1] : last) - from, found);
    this.savings = Math.min(this.savings, costs.mostSavings);
    return found;
  }

  /** Which engine begins `ends`. For a small program, generated code is as quick as a DFA, which stops at each end. */
  engineForEnds({ ops, assertions, looks }: Program, text: string): number {
    const { largestUnrolled, shortestUnrolled } = this.costs;
    const isPlain = !this.pattern.sticky && assertions.length + looks.length === 0;
    return isPlain && ops.length <= largestUnrolled && lengthOf(text) >= shortestUnrolled
      ? BIT_PARALLEL
      : FORWARD_DFA;
  }

  /** The start of the match that a search from `from` found to end at `end`. Of all that end there, it is the longest. */
  startOf(text: string, end: number, from: number): number {
    const { automata } = this;
    const { min, max } = automata.lengths;
    if (this.isAnchored) return from;
    if (min === max) return end - min;
    this.ran |= REVERSE_DFA;
    return automata.reverse.furthest(text, end, from);
  }

  /** Whether the forward DFA should simply walk so many units, and not begin a pass. */
  isShort(units: number): boolean {
    return units * this.costs.walkUnit < this.costs.passStart;
  }

  /** The kernels for a pass over so many units, once the pattern has been given enough text to make them pay. */
  kernelsFor(units: number): RegexKernels | undefined {
    const { walkUnit, loadLanes } = this.costs;
    if (this.isShort(units)) return undefined;
    if (this.walkTime < loadLanes) this.walkTime += walkUnit * units;
    return this.walkTime < loadLanes ? undefined : regexKernels();
  }

  /**
   * Tries the starts from `from` to `last` on the backtracker. Gives `undefined` if that takes more than `most` steps,
   * and otherwise leaves any match in `slots`.
   */
  backtrack(text: string, from: number, last: number, most: number): boolean | undefined {
    const { backtracker } = this;
    const { budget, isRegular } = this.pattern;
    const steps = Math.min(most, budget.maxSteps - budget.spent, isRegular ? MOST_BACKTRACKING : Infinity);
    this.ran |= BACKTRACKER;
    backtracker.steps = 0;
    const found = backtracker.search(text, from, last, this.slots, steps, true);
    this.coldSteps += backtracker.steps + COLD_CALL;
    budget.spend(backtracker.steps);
    return backtracker.steps > steps ? undefined : found;
  }

  /** The steps in which the backtracker is still quicker than the Pike VM or a thrashing DFA would be on so many units. */
  stepsFor(units: number): number {
    const { backtrackingPerUnit, backtrackingPerSearch } = this.costs;
    return backtrackingPerUnit * units + backtrackingPerSearch + this.pattern.size;
  }

  /** The steps that the backtracker's last search, which got past so many units, saved against the automata. */
  private savedSteps(text: string, units: number, found: boolean): number {
    const { costs, slots } = this;
    const { steps, stepsBeforeMatch } = this.backtracker;
    const toEnd = Math.min(costs.passStart, costs.walkUnit * lengthOf(text)) + costs.lanesUnit * units;
    if (!found) return toEnd / costs.backtrackStep - steps;
    const length = slots[1] - slots[0];
    // After the DFAs, the attempt that matches would be made all the same, for its groups.
    const forGroups =
      this.pattern.groupCount > 0 ? Math.min(steps - stepsBeforeMatch, this.stepsFor(length)) : 0;
    return (toEnd + costs.match + costs.reverseUnit * length) / costs.backtrackStep + forGroups - steps;
  }

  /** The steps that the backtracker has left before it has cost as much as the tight bound or a DFA would. */
  private get coldStepsLeft(): number {
    const { costs, pattern } = this;
    const time = costs.prepare + costs.compileInstruction * pattern.size;
    return Math.min(time / costs.backtrackStep, pattern.budget.maxSteps / 4) - this.coldSteps;
  }

  /** Whether the backtracker is likely to get through the search in those. */
  private isCold(text: string): boolean {
    return this.coldStepsLeft > (this.isAnchored ? 0 : STEPS_PER_START * lengthOf(text));
  }

  private createNative(): NativeEngine | null {
    const { pattern, costs } = this;
    const { tree, source, flags, size } = pattern;
    if (!pattern.settings.native || source === '' || !hostAgrees(tree, source, flags))
      return (this.native = null);
    try {
      this.native = new NativeEngine(source, flags);
    } catch {
      // The runtime lacks some of the syntax.
      return (this.native = null);
    }
    this.regexp = this.native.regexp;
    this.proof = new NativeProof(pattern, costs);
    if (pattern.isRegular && !this.isAnchored) {
      const unit = size < LARGE_PATTERN ? costs.nativeLiteralUnit : costs.nativeInstructionUnit * size;
      this.longText = Math.min(ENDLESS, Math.ceil(costs.passStart / unit));
    }
    this.setDirect();
    return this.native;
  }

  private setDirect(): void {
    this.directSearch = Math.min(this.proof!.search, this.longText - 1) | 0;
    this.directLoop = Math.min(this.proof!.loop, this.longText - 1) | 0;
  }

  private prefersAutomata(goal: Goal, text: string, from: number): boolean {
    this.estimate ??= this.createEstimate();
    return this.estimate.savingOn(goal, text, from) > this.costs.passStart;
  }

  private createEstimate(): SpeedEstimate {
    return new SpeedEstimate(this.pattern, this.costs, (slice) =>
      this.proof!.covers(slice, true, true, true) ? this.native!.allIn(slice) : [],
    );
  }
}
