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
  private readonly candidates: Int32Array;
  private plan: SetPlan | undefined;
  private loopedFor = 0;
  /** By goal, how many patterns a plain loop has lately tried in vain. Only those can a prefilter save. */
  private readonly tried: Float64Array;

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
    this.tried = new Float64Array(ALL_REGIONS + 1).fill(patterns.length);
  }

  test(text: string): boolean {
    this.run(ANY_PATTERN, text);
    return this.last >= 0;
  }

  first(text: string): { pattern: number; match: RegExpExecArray } | undefined {
    this.run(FIRST_PATTERN, text);
    const { last, match } = this;
    this.match = null;
    return last < 0 ? undefined : { pattern: last, match: match! };
  }

  matching(text: string): number[] {
    const found: number[] = (this.found = []);
    this.run(ALL_PATTERNS, text);
    return found.length > 1 && text.length >= SET_COSTS.longText ? found.sort((a, b) => a - b) : found;
  }

  /** Those of one pattern come in order, and hold all its matches. */
  regionsOf(text: string): Region[] {
    const regions: Region[] = (this.regions = []);
    this.run(ALL_REGIONS, text);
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
    if (isWhole ? goal !== FIRST_PATTERN && !member.test(text) : !member.regionSearcher.test(part, 0)) return;
    if (goal === FIRST_PATTERN) {
      const match = member.searcher.exec(part, 0);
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

  private run(goal: number, text: string): void {
    const { members, tried } = this;
    this.search++;
    this.goal = goal;
    this.limit = members.length;
    this.last = -1;
    const plan = members.length > SET_COSTS.fewPatterns ? this.planFor(text.length, tried[goal]) : undefined;
    if (plan === undefined) for (let i = 0; i < this.limit; i++) this.visit(members[i], text, 0, text.length);
    else this.runPrefiltered(plan, text);
    if (goal === ALL_REGIONS) return;
    const inVain =
      goal === ALL_PATTERNS ? members.length - this.found.length : this.last < 0 ? members.length : this.last;
    tried[goal] += (inVain - tried[goal]) / MEMORY;
  }

  /** The plan, if it beats a loop over `count` patterns on a text of this length. */
  private planFor(length: number, count: number): SetPlan | undefined {
    const { members } = this;
    const time = count * loopTime(length, this.unanchored);
    if (time < SET_COSTS.scanStart + SET_COSTS.scanUnit * length) return undefined;
    if (this.plan !== undefined || members.length >= SET_COSTS.manyPatterns) return this.planned();
    return (this.loopedFor += time * this.weight) < SET_COSTS.plan * members.length
      ? undefined
      : this.planned();
  }

  /** A bit that an error has left set only has its pattern tried in vain. */
  private runPrefiltered(plan: SetPlan, text: string): void {
    const { members, candidates } = this;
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
