/**
 * Runs the searches of a set, for `RegexSet` and for grep. A new or small set simply tries each pattern. Once that
 * has taken as long as planning would, prefilters rule most of the patterns out, and the others run as before.
 */
import { lengthOf, substringOf } from '../../core/string-access.ts';
import { ENDLESS } from '../meta/native-proof.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import type { StepBudget } from '../program/step-budget.ts';
import { Member } from './member.ts';
import { SetPlan, startsWithText } from './plan.ts';
import { loopTime, SET_COSTS } from './set-costs.ts';
import type { RegionVisitor } from './word-prefilter.ts';

/** What a search is after: any pattern that matches, the first, all of them, or every region with a match. */
const ANY_PATTERN = 0;
const FIRST_PATTERN = 1;
const ALL_PATTERNS = 2;
const ALL_REGIONS = 3;

/** A pattern of this many instructions takes the usual time. Our own engines take longer for a larger one. */
const TYPICAL_SIZE = 16;
/** The next search is guessed from about the last 16, whose sum is shifted by this much to give their mean. */
const MEAN = 4;

/** A match of one of the patterns of a {@link RegexSet}. */
export interface RegexSetMatch {
  /** The index of the pattern in the set's list. */
  pattern: number;
  /** What `exec` gives for this match. */
  match: RegExpExecArray;
}

/** A part of a text that has the same matches of a pattern when it is searched as a text of its own. */
export interface Region {
  readonly member: Member;
  readonly start: number;
  readonly end: number;
}

export class SetSearcher implements RegionVisitor {
  readonly members: readonly Member[];
  readonly budget: StepBudget;
  /** The share of the patterns that are not anchored, and their mean size as a multiple of the typical one. */
  private readonly unanchored: number;
  private readonly weight: number;
  /** A bit for each pattern that the present search is to try. */
  private readonly candidates: Int32Array;
  private plan: SetPlan | undefined;
  private loopedFor = 0;
  /** By goal, the patterns that a plain loop tried in vain in recent searches. Only those can a prefilter save. */
  private readonly inVain: Int32Array;

  /** The present search. Patterns from `limit` on no longer matter to it. */
  private search = 0;
  private goal = ANY_PATTERN;
  private limit = 0;
  private last = -1;
  private match: RegExpExecArray | null = null;
  private found: number[] = [];
  private regions: Region[] = [];
  private wholeTexts: readonly Region[] | undefined;

  /** The `patterns` share their settings and the `budget`. */
  constructor(patterns: readonly CompiledPattern[], budget: StepBudget) {
    this.budget = budget;
    this.members = patterns.map((pattern, index) => new Member(index, pattern));
    this.unanchored = this.members.filter((member) => !startsWithText(member)).length / patterns.length;
    this.weight = patterns.reduce((sum, { size }) => sum + size, 0) / TYPICAL_SIZE / patterns.length;
    this.candidates = new Int32Array(Math.ceil(patterns.length / 32));
    this.inVain = Int32Array.of(0, 0, patterns.length << MEAN, patterns.length << MEAN);
  }

  test(text: string): boolean {
    const { members } = this;
    const length = lengthOf(text);
    const count = this.begin(ANY_PATTERN, length);
    for (let i = 0; i < count; i++) if (members[i].test(text, length)) return this.note(ANY_PATTERN, i, true);
    const found = count < members.length && this.runPrefiltered(ANY_PATTERN, text, length) >= 0;
    // In a long text, the pattern that is found first says nothing of where a loop would have stopped.
    const inVain = !found || count > 0 ? members.length : length < SET_COSTS.longText ? this.last : 0;
    return this.note(ANY_PATTERN, inVain, found);
  }

  first(text: string): RegexSetMatch | undefined {
    const { members } = this;
    const length = lengthOf(text);
    const count = this.begin(FIRST_PATTERN, length);
    for (let pattern = 0; pattern < count; pattern++) {
      const match = members[pattern].exec(text, length);
      if (match !== null) return this.note(FIRST_PATTERN, pattern, { pattern, match });
    }
    const pattern = count < members.length ? this.runPrefiltered(FIRST_PATTERN, text, length) : -1;
    if (pattern < 0) return this.note(FIRST_PATTERN, members.length, undefined);
    const match = this.match!;
    this.match = null;
    return this.note(FIRST_PATTERN, pattern, { pattern, match });
  }

  matching(text: string): number[] {
    const { members } = this;
    const length = lengthOf(text);
    const count = this.begin(ALL_PATTERNS, length);
    const found: number[] = [];
    for (let i = 0; i < count; i++) if (members[i].test(text, length)) found.push(i);
    if (count < members.length) {
      this.found = found;
      this.runPrefiltered(ALL_PATTERNS, text, length);
      if (length >= SET_COSTS.longText) found.sort((a, b) => a - b);
    }
    return this.note(ALL_PATTERNS, members.length - found.length, found);
  }

  /** They hold all matches, and those of one pattern do not overlap. One that is the whole text may have none. */
  regionsOf(text: string): readonly Region[] {
    const { members } = this;
    const length = lengthOf(text);
    if (this.begin(ALL_REGIONS, length) === members.length)
      return (this.wholeTexts ??= members.map((member) => ({ member, start: 0, end: ENDLESS })));
    this.regions = [];
    this.runPrefiltered(ALL_REGIONS, text, length);
    return this.regions;
  }

  planned(): SetPlan {
    return (this.plan ??= new SetPlan(this.members));
  }

  wants(member: Member): boolean {
    return member.index < this.limit && member.foundIn !== this.search;
  }

  visit(member: Member, text: string, start: number, end: number): void {
    const { goal } = this;
    const isWhole = end - start === lengthOf(text);
    const part = isWhole ? text : substringOf(text, start, end);
    if (!isWhole && !member.regionSearcher.test(part, 0)) return;
    if (isWhole && (goal === ANY_PATTERN || goal === ALL_PATTERNS) && !member.test(text, end)) return;
    if (goal === FIRST_PATTERN) {
      const match = member.exec(part, end - start);
      if (match === null) return;
      this.match = isWhole ? match : inWholeText(match, text, start);
      this.limit = member.index;
    } else if (goal === ALL_PATTERNS) {
      member.foundIn = this.search;
      this.found.push(member.index);
    } else if (goal === ALL_REGIONS) {
      this.regions.push({ member, start, end });
    } else {
      this.limit = 0;
    }
    this.last = member.index;
  }

  /**
   * Begins a call, and says how many patterns to try one by one before the prefilters take over: all, none, or, where
   * an early pattern has lately ended the search, as many as cost twice what the prefilters would.
   */
  private begin(goal: number, length: number): number {
    const count = this.members.length;
    const inVain = this.inVain[goal] >> MEAN;
    this.budget.reset();
    const waits = this.plan === undefined && count < SET_COSTS.manyPatterns;
    if (inVain <= SET_COSTS.fewPatterns)
      return waits || goal >= ALL_PATTERNS ? count : Math.min(count, 2 * SET_COSTS.fewPatterns);
    const each = loopTime(length, this.unanchored);
    if (waits && (this.loopedFor += inVain * each * this.weight) < SET_COSTS.plan * count) return count;
    const even = (SET_COSTS.scanStart + SET_COSTS.scanUnit * length) / each;
    return inVain >= even ? 0 : goal < ALL_PATTERNS ? Math.min(count, Math.ceil(2 * even)) : count;
  }

  private note<Result>(goal: number, inVain: number, result: Result): Result {
    this.inVain[goal] += inVain - (this.inVain[goal] >> MEAN);
    return result;
  }

  /** Returns the last pattern found, or -1. */
  private runPrefiltered(goal: number, text: string, length: number): number {
    const { members, candidates } = this;
    const plan = this.planned();
    this.search++;
    this.goal = goal;
    this.limit = members.length;
    this.last = -1;
    const isShort = length < SET_COSTS.longText;
    const { always } = isShort ? plan.forShortText() : plan.forLongText();
    for (let word = 0; word < always.length; word++) candidates[word] = always[word];
    if (isShort) {
      this.budget.spend(length);
      plan.forShortText().finder?.mark(text, length, candidates);
    } else plan.forLongText().finder?.forEachRegion(text, this);
    const { joints } = plan;
    for (let word = 0, joint = 0; 32 * word < this.limit; word++) {
      for (; joint < joints.length && joints[joint].members[0].index >> 5 === word; joint++)
        if (this.wants(joints[joint].members[0])) joints[joint].mark(text, candidates, goal === ANY_PATTERN);
      for (let bits = candidates[word]; bits !== 0; bits &= bits - 1) {
        const index = 32 * word + 31 - Math.clz32(bits & -bits);
        if (index < this.limit) this.visit(members[index], text, 0, length);
      }
    }
    return this.last;
  }
}

/** Makes a match in the part of `text` from `offset` on a match in `text`. */
export function inWholeText(match: RegExpExecArray, text: string, offset: number): RegExpExecArray {
  match.index += offset;
  match.input = text;
  // The spans of named groups are the same arrays.
  for (const span of match.indices ?? []) span?.splice(0, 2, span[0] + offset, span[1] + offset);
  return match;
}
