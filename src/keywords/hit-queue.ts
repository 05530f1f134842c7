/**
 * Turns the candidates of a general search into hits: puts them in order, drops those inside an allowed phrase,
 * and for a leftmost kind chooses among the rest. It works on offsets in the original text, where two candidates
 * can coincide or overlap that did not in the folded one, as each `s` of `ß` does.
 */
import type { Span } from './folding/folded-text.ts';
import type { HitSink } from './match.ts';
import type { MatchKind } from './options.ts';

export interface Candidate extends Span {
  readonly index: number;
  /** The keyword's folded length with its repeats. Where `to` and `too` cover the same text, `too` is the longer. */
  readonly size: number;
  /** Where it ends in the whole folded text. */
  readonly place: number;
}

function inOrder(a: Candidate, b: Candidate): number {
  return a.end - b.end || a.start - b.start || a.index - b.index;
}

export class HitQueue {
  private readonly match: MatchKind;
  private waiting: Candidate[] = [];
  /** How many of those `choose` has taken already. */
  private taken = 0;
  private isSorted = true;
  private allowed: Span[] = [];
  /** The leftmost hits that a later candidate may still replace. They ascend and do not overlap. */
  private readonly chosen: Candidate[] = [];
  /** The last leftmost hit that was passed on. */
  private passed: Candidate | undefined = undefined;

  constructor(match: MatchKind) {
    this.match = match;
  }

  add(candidate: Candidate): void {
    const { waiting } = this;
    if (waiting.length > 0 && inOrder(waiting[waiting.length - 1], candidate) > 0) this.isSorted = false;
    waiting.push(candidate);
  }

  allow(phrase: Span): void {
    this.allowed.push(phrase);
  }

  /**
   * Passes on the hits that are certain, and returns the least offset at which another can start.
   *
   * @param complete All candidates and allowed phrases that end by this offset have been added.
   * @param nextPhrase No allowed phrase that is still to come starts before this offset.
   * @param nextCandidate Nor does any candidate before this one.
   */
  release(complete: number, nextPhrase: number, nextCandidate: number, output: HitSink): number {
    this.sort();
    if (this.allowed.length > 0) this.dropAllowed(complete);
    const { waiting, chosen } = this;
    let { taken } = this;
    this.taken = 0;
    for (; taken < waiting.length; taken++) {
      const candidate = waiting[taken];
      if (candidate.end > complete || candidate.start >= nextPhrase) break;
      if (this.match !== 'overlapping') this.select(candidate);
      else if (taken === 0 || inOrder(waiting[taken - 1], candidate) !== 0)
        output.add(candidate.start, candidate.end, candidate.index);
    }
    if (taken > 0) this.waiting = waiting.slice(taken);

    let settled = nextCandidate;
    for (const { start } of this.waiting) settled = Math.min(settled, start);
    for (taken = 0; taken < chosen.length && chosen[taken].start < settled; taken++) {
      const { start, end, index } = (this.passed = chosen[taken]);
      output.add(start, end, index);
    }
    if (taken > 0) chosen.splice(0, taken);
    return settled;
  }

  /** Walks back through both lists by end, keeping the least start of the phrases that end late enough. */
  private dropAllowed(complete: number): void {
    const { waiting } = this;
    const allowed = this.allowed.sort((a, b) => a.end - b.end);
    const kept: Candidate[] = [];
    for (let i = waiting.length - 1, next = allowed.length - 1, covered = Infinity; i >= 0; i--) {
      for (; next >= 0 && allowed[next].end >= waiting[i].end; next--)
        covered = Math.min(covered, allowed[next].start);
      if (waiting[i].start < covered) kept.push(waiting[i]);
    }
    this.waiting = kept.reverse();
    this.allowed = allowed.filter(({ end }) => end > complete);
  }

  /**
   * Takes a leftmost candidate at once, after those that wait and end before it. None that ends before it may be
   * still to come, and none may be dropped later. Returns the chosen hit inside which it starts, if any.
   */
  choose(candidate: Candidate): Candidate | undefined {
    this.sort();
    const { waiting } = this;
    while (this.taken < waiting.length && waiting[this.taken].end < candidate.end)
      this.select(waiting[this.taken++]);
    return this.select(candidate);
  }

  private sort(): void {
    if (!this.isSorted) this.waiting.sort(inOrder);
    this.isSorted = true;
  }

  /** A candidate that starts inside a chosen hit can never win, since whatever replaces that hit covers it too. */
  private select(candidate: Candidate): Candidate | undefined {
    const { chosen } = this;
    const { start } = candidate;
    let kept = chosen.length;
    while (kept > 0 && chosen[kept - 1].start >= start) kept--;
    const before = kept > 0 ? chosen[kept - 1] : this.passed;
    if (before !== undefined && start < before.end) return before;
    if (kept === chosen.length || chosen[kept].start > start || this.beats(candidate, chosen[kept])) {
      while (chosen.length > kept) chosen.pop();
      chosen.push(candidate);
    }
    return undefined;
  }

  private beats(candidate: Candidate, rival: Candidate): boolean {
    const longer = candidate.end - rival.end || candidate.size - rival.size;
    const earlier = rival.index - candidate.index;
    return (this.match === 'leftmost-first' ? earlier || longer : longer || earlier) > 0;
  }
}
