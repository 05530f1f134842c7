/**
 * Runs the searches of a set, for `RegexSet` and for grep. A new or small set simply tries each pattern. Once that
 * has taken as long as planning would, prefilters rule most of the patterns out, and the others run as before.
 */
import type { CompiledPattern } from '../program/compiled-pattern.ts';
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
/** The number of recent searches from which the next one's length is guessed. */
const MEMORY = 16;

/** A part of a text that holds a match of a pattern. Searched as a text of its own, it has the same matches there. */
export interface Region {
  readonly member: Member;
  readonly start: number;
  readonly end: number;
}

export class SetSearcher implements RegionVisitor {
  readonly members: readonly Member[];
  /** The share of the patterns that are not anchored, and their mean size as a multiple of the typical one. */
  private readonly unanchored: number;
  private readonly weight: number;
  /** A bit for each pattern. A search clears them as it goes, so only one that threw leaves some set. */
  private readonly candidates: Int32Array;
  private isCutShort = false;
  private plan: SetPlan | undefined;
  private loopedFor = 0;
  /** By goal, how many patterns a plain loop has lately tried in vain. Only those can a prefilter save. */
  private readonly inVain: Float64Array;

  /** The present search. Patterns from `limit` on no longer matter to it. */
  private search = 0;
  private goal = ANY_PATTERN;
  private limit = 0;
  private last = -1;
  private match: RegExpExecArray | null = null;
  private found: number[] = [];
  private regions: Region[] = [];

  /** The `patterns` share their settings and their budget. */
  constructor(patterns: readonly CompiledPattern[]) {
    this.members = patterns.map((pattern, index) => new Member(index, pattern));
    this.unanchored = this.members.filter((member) => !startsWithText(member)).length / patterns.length;
    this.weight = patterns.reduce((sum, { size }) => sum + size, 0) / TYPICAL_SIZE / patterns.length;
    this.candidates = new Int32Array(Math.ceil(patterns.length / 32));
    this.inVain = Float64Array.of(0, 0, patterns.length, patterns.length);
  }

  test(text: string): boolean {
    const { members } = this;
    const { length } = text;
    const count = this.loopLength(ANY_PATTERN, length);
    for (let i = 0; i < count; i++) if (members[i].test(text, length)) return this.note(ANY_PATTERN, i, true);
    const found = count < members.length && this.runPrefiltered(ANY_PATTERN, text) >= 0;
    // In a long text, the pattern that is found first says nothing of where a loop would have stopped.
    const inVain = !found || count > 0 ? members.length : length < SET_COSTS.longText ? this.last : 0;
    return this.note(ANY_PATTERN, inVain, found);
  }

  first(text: string): { pattern: number; match: RegExpExecArray } | undefined {
    const { members } = this;
    const { length } = text;
    const count = this.loopLength(FIRST_PATTERN, length);
    for (let pattern = 0; pattern < count; pattern++) {
      const match = members[pattern].exec(text, length);
      if (match !== null) return this.note(FIRST_PATTERN, pattern, { pattern, match });
    }
    const pattern = count < members.length ? this.runPrefiltered(FIRST_PATTERN, text) : -1;
    if (pattern < 0) return this.note(FIRST_PATTERN, members.length, undefined);
    const match = this.match!;
    this.match = null;
    return this.note(FIRST_PATTERN, pattern, { pattern, match });
  }

  matching(text: string): number[] {
    const { members } = this;
    const { length } = text;
    const found: number[] = [];
    if (this.loopLength(ALL_PATTERNS, length) === members.length) {
      for (let i = 0; i < members.length; i++) if (members[i].test(text, length)) found.push(i);
    } else {
      this.found = found;
      this.runPrefiltered(ALL_PATTERNS, text);
      if (length >= SET_COSTS.longText) found.sort((a, b) => a - b);
    }
    return this.note(ALL_PATTERNS, members.length - found.length, found);
  }

  /** Those of one pattern come in order, and hold all its matches. */
  regionsOf(text: string): Region[] {
    const { members } = this;
    const { length } = text;
    if (this.loopLength(ALL_REGIONS, length) === members.length)
      return members
        .filter((member) => member.test(text, length))
        .map((member) => ({ member, start: 0, end: length }));
    const regions: Region[] = (this.regions = []);
    this.runPrefiltered(ALL_REGIONS, text);
    this.regions = [];
    return regions;
  }

  planned(): SetPlan {
    return (this.plan ??= new SetPlan(this.members));
  }

  wants(member: Member): boolean {
    return member.index < this.limit && member.foundIn !== this.search;
  }

  visit(member: Member, text: string, start: number, end: number): void {
    const { goal } = this;
    const isWhole = end - start === text.length;
    const part = isWhole ? text : text.slice(start, end);
    if (isWhole ? goal !== FIRST_PATTERN && !member.test(text, end) : !member.regionSearcher.test(part, 0))
      return;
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
   * How many patterns to try one by one before the prefilters take over: all, none, or, where an early pattern has
   * lately ended the search, as many as cost twice what the prefilters would.
   */
  private loopLength(goal: number, length: number): number {
    const count = this.members.length;
    if (count <= SET_COSTS.fewPatterns) return count;
    const each = loopTime(length, this.unanchored);
    const even = (SET_COSTS.scanStart + SET_COSTS.scanUnit * length) / each;
    const inVain = this.inVain[goal];
    if (this.plan === undefined && count < SET_COSTS.manyPatterns) {
      const expected = goal < ALL_PATTERNS ? Math.max(inVain, count / MEMORY) : inVain;
      if ((this.loopedFor += expected * each * this.weight) < SET_COSTS.plan * count) return count;
    }
    return inVain >= even ? 0 : goal < ALL_PATTERNS ? Math.min(count, Math.ceil(2 * even)) : count;
  }

  private note<Result>(goal: number, inVain: number, result: Result): Result {
    if (this.members.length > SET_COSTS.fewPatterns)
      this.inVain[goal] += (inVain - this.inVain[goal]) / MEMORY;
    return result;
  }

  /** Returns the last pattern found, or -1. */
  private runPrefiltered(goal: number, text: string): number {
    const { members, candidates } = this;
    const plan = this.planned();
    if (this.isCutShort) candidates.fill(0);
    this.isCutShort = true;
    this.search++;
    this.goal = goal;
    this.limit = members.length;
    this.last = -1;
    let always: Int32Array;
    if (text.length < SET_COSTS.longText) {
      const division = plan.forShortText();
      members[0].pattern.budget.spend(text.length);
      division.finder?.mark(text, candidates);
      ({ always } = division);
    } else {
      const division = plan.forLongText();
      division.finder?.forEachRegion(text, this);
      ({ always } = division);
    }
    const { joints } = plan;
    for (let word = 0, joint = 0; word < candidates.length; word++) {
      for (; joint < joints.length && joints[joint].members[0].index >> 5 === word; joint++)
        if (this.wants(joints[joint].members[0]))
          joints[joint].mark(text, candidates, this.goal === ANY_PATTERN);
      let bits = candidates[word] | always[word];
      for (candidates[word] = 0; bits !== 0; bits &= bits - 1) {
        const index = 32 * word + 31 - Math.clz32(bits & -bits);
        if (index < this.limit) this.visit(members[index], text, 0, text.length);
      }
    }
    this.isCutShort = false;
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
