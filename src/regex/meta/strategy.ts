/**
 * The one place that picks an engine. All engines give the same answers, and each runs in time proportional to
 * pattern × text, but for the reference matcher, which only `maxSteps` bounds. In order of preference:
 *
 * 1. `RegExp`, where the backtracking bound allows the text, unless the automata are expected to be quicker.
 * 2. The Pike VM, which needs no preparation, until the pattern has searched enough to pay for a DFA.
 * 3. The bounded backtracker, for the groups of an anchored pattern.
 * 4. A lazy DFA: in reverse if every match ends with the text, and otherwise forward, behind a prefilter.
 *
 * Equal patterns share one strategy, so it holds no text. `Searcher` carries out what is picked here.
 */
import { regexKernels, type RegexKernels } from '../../scan/regex/kernels.ts';
import { backtrackingBound } from '../analysis/backtracking-bound.ts';
import { hostAgrees, hostStepLimit } from '../analysis/backtracking-host.ts';
import { edgeOf, isAnchored } from '../analysis/shape.ts';
import { NativeEngine } from '../engines/native/native-engine.ts';
import { ReferenceMatcher } from '../engines/reference/reference-matcher.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import type { Program } from '../program/program.ts';
import { Automata } from './automata.ts';
import { COSTS, type Costs } from './costs.ts';

/** What a search has to find: whether there is a match, where it ends, its span, or its groups too. */
export const ANY = 0;
export const END = 1;
export const SPAN = 2;
export const GROUPS = 3;
export type Goal = typeof ANY | typeof END | typeof SPAN | typeof GROUPS;

/** The engines, as bits of `Strategy.ran`. */
export const NATIVE = 1;
export const REFERENCE = 2;
export const PIKE = 4;
export const PREFILTER = 8;
export const FORWARD_DFA = 16;
export const LANES = 32;
export const REVERSE_DFA = 64;
export const BACKTRACKER = 128;
export const BIT_PARALLEL = 256;

/** No string is this long, and it is a small integer on every engine. */
export const ENDLESS = 0x3fffffff;
/** `RegExp` may always take the steps of a pattern this large, since our own engines have a fixed cost too. */
const LEAST_SIZE = 50;
/** A smaller pattern never costs `RegExp` more on a short text than a DFA would. */
const LARGE_PATTERN = 2000;
/** With more first characters than these, `RegExp` no longer skips. */
const FEW_FIRST_CHARS = 4;
/** The text is sampled again after this many units. */
const SAMPLING_PERIOD = 1 << 20;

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
  private native: NativeEngine | undefined;
  /** The longest texts for which the bound holds so far, and how many of its two forms are left to try. */
  provenSearch: number = -1;
  private provenLoop = -1;
  private proofsLeft: number;
  /** From this length on, the automata may be quicker. */
  private longText = ENDLESS;
  private nativeUnit: number | undefined;
  /** The units of the long texts so far, and the length of the last one. */
  private unitsSeen = 0;
  private lastLength = -1;
  private nextSample = 0;
  /** By goal: what a unit of the last sample costs on the automata. */
  private ownUnit: readonly number[] | undefined;
  private pikeTime = 0;
  private walkTime = 0;
  private builtAutomata: Automata | undefined;
  private builtSlots: Int32Array | undefined;
  private builtReference: ReferenceMatcher | undefined;

  constructor(pattern: CompiledPattern, costs: Costs = COSTS) {
    this.pattern = pattern;
    this.costs = costs;
    this.proofsLeft = pattern.settings.native && pattern.source !== '' ? 2 : 0;
  }

  get automata(): Automata {
    return (this.builtAutomata ??= new Automata(this.pattern, this.costs));
  }

  /** Room for the slots of one match. It is shared, so it must be read before anything else can search. */
  get slots(): Int32Array {
    return (this.builtSlots ??= new Int32Array(2 * this.pattern.groupCount + 2));
  }

  get reference(): ReferenceMatcher {
    return (this.builtReference ??= new ReferenceMatcher(this.pattern.tree));
  }

  /** `RegExp`, if it is to do this search. One that does not start at 0 is taken to be part of a loop. */
  nativeFor(goal: Goal, text: string, from: number, isLoop: boolean = from > 0): NativeEngine | undefined {
    const { length } = text;
    if (this.proofsLeft === 2) this.prove();
    if (this.native === undefined) return undefined;
    const isProven = length <= (isLoop ? this.provenLoop : this.provenSearch);
    if (!isProven && this.proofsLeft === 0) return undefined;
    if (length >= this.longText && this.prefersAutomata(goal, text, from)) return undefined;
    if (!isProven) this.prove();
    return length <= (isLoop ? this.provenLoop : this.provenSearch) ? this.native : undefined;
  }

  /** `RegExp` threw on a text of this length, so it gets none like it again. */
  nativeFailed(length: number): void {
    this.proofsLeft = 0;
    this.allow(Math.min(this.provenSearch, (length >> 1) - 1), Math.min(this.provenLoop, (length >> 1) - 1));
  }

  /** Which of our own engines begins a search. `mayBacktrack` is false once the backtracker has given up on the text. */
  ownEngineFor(goal: Goal, text: string, mayBacktrack: boolean): number {
    const { pattern, costs } = this;
    if (!pattern.isRegular) return REFERENCE;
    if (this.pikeTime <= costs.buildDfa) {
      this.pikeTime += costs.pikeUnit * (text.length + 1);
      if (this.pikeTime <= costs.buildDfa) return PIKE;
    }
    const { isAnchored, endsWithText } = this.automata;
    if (!isAnchored) return endsWithText ? REVERSE_DFA : FORWARD_DFA;
    return goal === GROUPS && mayBacktrack ? BACKTRACKER : FORWARD_DFA;
  }

  /** Which engine begins `ends`. For a small program, generated code is as quick as a DFA, which stops at each end. */
  engineForEnds({ ops, assertions, looks }: Program, text: string): number {
    const { largestUnrolled, shortestUnrolled } = this.costs;
    const isPlain = !this.pattern.sticky && assertions.length + looks.length === 0;
    return isPlain && ops.length <= largestUnrolled && text.length >= shortestUnrolled
      ? BIT_PARALLEL
      : FORWARD_DFA;
  }

  /** The start of the match that a search from `from` found to end at `end`. Of all that end there, it is the longest. */
  startOf(text: string, end: number, from: number): number {
    const { automata } = this;
    const { min, max } = automata.lengths;
    if (automata.isAnchored) return from;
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

  /** The retries that the backtracker gets for so many units, on top of those that are left. */
  retriesFor(units: number, left: number = this.costs.retriesPerText): number {
    return Math.min(ENDLESS, this.costs.retriesPerUnit * units + left) | 0;
  }

  /** Works out the cheap bound at the first search, and the tight one when a text first needs more. */
  private prove(): void {
    const { tree, source, flags, global, sticky, size, isRegular, budget } = this.pattern;
    const { nativeSteps, nativeStepsPerStep, passStart, nativeInstructionUnit, walkUnit } = this.costs;
    const isTight = --this.proofsLeft === 0;
    if (!isTight) {
      try {
        if (hostAgrees(tree, source, flags)) this.native = new NativeEngine(source, flags);
      } catch {
        // The runtime lacks some of the syntax.
      }
      if (this.native === undefined) return this.nativeFailed(0);
      this.regexp = this.native.regexp;
      if (isRegular && !sticky && !isAnchored(this.pattern.expression, 'text-start')) {
        const unit = size < LARGE_PATTERN ? walkUnit / 4 : nativeInstructionUnit * size;
        this.longText = Math.ceil(passStart / unit);
      }
    }
    // Without automata there is no linear bound to keep, and the budget is the only limit.
    const perUnit = isRegular ? nativeSteps * Math.max(LEAST_SIZE, size) : Infinity;
    const total = Math.min(hostStepLimit(), (nativeStepsPerStep * budget.maxSteps) / budget.patternCount);
    const bound = backtrackingBound(tree, sticky, isTight);
    const loop = bound.longest(perUnit, true, total);
    // Under these flags, any search may be one of a loop.
    this.allow(sticky || global ? loop : bound.longest(perUnit, false, total), loop);
  }

  private allow(search: number, loop: number): void {
    this.provenSearch = Math.min(search, ENDLESS) | 0;
    this.provenLoop = Math.min(loop, ENDLESS) | 0;
    this.directSearch = Math.min(this.provenSearch, this.longText - 1) | 0;
    this.directLoop = Math.min(this.provenLoop, this.longText - 1) | 0;
  }

  /**
   * The automata read text faster than `RegExp`, and are slower for each match. So once `RegExp` would have taken as
   * long as building them does, a sample of the text decides.
   */
  private prefersAutomata(goal: Goal, text: string, from: number): boolean {
    const { costs } = this;
    const { length } = text;
    const nativeUnit = (this.nativeUnit ??= this.estimateNativeUnit());
    if (from === 0 || length !== this.lastLength) {
      this.lastLength = length;
      this.unitsSeen += length - from;
      const buildTime = costs.buildAutomata + costs.buildInstruction * this.pattern.size;
      if (this.unitsSeen >= this.nextSample && this.unitsSeen * nativeUnit >= buildTime) this.sample(text);
    }
    return this.ownUnit !== undefined && costs.passStart < length * (nativeUnit - this.ownUnit[goal]);
  }

  private estimateNativeUnit(): number {
    const { nativeSkipUnit, nativeTryUnit, nativeInstructionUnit } = this.costs;
    const { sets, mayBeEmpty } = edgeOf(this.pattern.expression, false);
    const skips = !mayBeEmpty && sets.reduce((count, { size }) => count + size, 0) <= FEW_FIRST_CHARS;
    return (skips ? nativeSkipUnit : nativeTryUnit) + nativeInstructionUnit * this.pattern.size;
  }

  private sample(text: string): void {
    const { costs, automata, pattern } = this;
    const { matches, matched } = automata.density(text);
    const end = Math.min(costs.lanesUnit, this.nativeUnit! / 2);
    const span = end + matches * costs.match + matched * costs.reverseUnit;
    const groups =
      pattern.groupCount === 0 ? span : span + matches * costs.groups + matched * costs.groupsUnit;
    // A test ends at the first match, and where that is near, beginning a pass costs more than the search.
    this.ownUnit = [end + matches * costs.passStart, end, span, groups];
    this.nextSample = this.unitsSeen + SAMPLING_PERIOD;
  }
}
