/** The questions about one whole text. */
import type { Text } from '../core/streams.ts';
import { NO_HIT, ROOT } from '../scan/keywords/machine.ts';
import { KERNEL_LENGTH } from '../scan/keywords/walker.ts';
import { heap } from '../scan/memory.ts';
import type { Automaton } from './automaton.ts';
import { HitCounter, HitList, type HitSink, type KeywordMatch } from './match.ts';
import { FULL_STEP, Search } from './search.ts';

/** A search that may stop early starts with a short window, so that it does not pay for the rest. */
const FIRST_STEP = 256;
const STEP_GROWTH = 4;
/** About the most hits that a lazy search holds at a time. */
const BATCH_HITS = 1 << 18;

/** Runs a search over a whole text, one window for each call of `next`. */
class Pass {
  readonly search: Search;
  /** Where the next window starts. */
  at = 0;
  private readonly text: Text;
  private readonly longestStep: number;
  private stepLength: number;

  constructor(
    automaton: Automaton,
    text: Text,
    firstStep: number = FULL_STEP,
    longestStep: number = FULL_STEP,
  ) {
    this.search = new Search(automaton, typeof text !== 'string');
    this.text = text;
    this.longestStep = longestStep;
    this.stepLength = Math.min(firstStep, longestStep);
  }

  /** Returns false, and does nothing, once the text is used up. */
  next(output?: HitSink): boolean {
    const { search, text, at } = this;
    if (at >= text.length) return false;
    this.at = search.windowEnd(text, at, text.length, this.stepLength);
    this.stepLength = Math.min(this.stepLength * STEP_GROWTH, this.longestStep);
    search.step(text, at, this.at, this.at === text.length, output);
    return true;
  }
}

function lazyPass(automaton: Automaton, text: Text): Pass {
  const longestStep = Math.max(4, Math.min(FULL_STEP, Math.floor(BATCH_HITS / automaton.longestChain)));
  return new Pass(automaton, text, FIRST_STEP, longestStep);
}

export function test(automaton: Automaton, text: Text): boolean {
  const { length } = text;
  if (typeof text === 'string' && length < 2 * KERNEL_LENGTH) {
    const hasEvent = automaton.walker.tableFor(length).hasEvent(text, length);
    if (!hasEvent || !automaton.rules.wholeWord) return hasEvent;
  }
  for (const pass = new Pass(automaton, text, FIRST_STEP); pass.next();)
    if (pass.search.eventCount > 0) return true;
  return false;
}

function passAll<Sink extends HitSink>(automaton: Automaton, text: Text, output: Sink): Sink {
  for (const pass = new Pass(automaton, text); pass.next(output););
  return output;
}

export function find(automaton: Automaton, text: Text): KeywordMatch | undefined {
  const found = new HitList();
  for (const pass = lazyPass(automaton, text); found.hits.length === 0 && pass.next(found););
  return found.hits[0];
}

export function findAll(automaton: Automaton, text: Text): KeywordMatch[] {
  return passAll(automaton, text, new HitList()).hits;
}

export function* matches(automaton: Automaton, text: Text): Generator<KeywordMatch, undefined, unknown> {
  const pass = lazyPass(automaton, text);
  for (let found = new HitList(); pass.next(found); found = new HitList()) yield* found.hits;
}

/** Visits each byte offset at which a keyword ends, ascending and once. `visit` must not start a search. */
export function forEachEnd(automaton: Automaton, bytes: Uint8Array, visit: (end: number) => void): void {
  const pass = new Pass(automaton, bytes);
  for (let base = 0; pass.next(); base = pass.at) {
    const { events, offsets } = heap();
    for (let i = 0; i < pass.search.eventCount; i++) visit(base + offsets[events[2 * i]]);
  }
}

/** Overlapping hits are counted by the event, so the time does not depend on how many there are. */
export function count(automaton: Automaton, text: Text): number {
  if (automaton.isLeftmost) return passAll(automaton, text, new HitCounter()).total;
  let total = 0;
  for (const pass = new Pass(automaton, text); pass.next();)
    total += sumChains(automaton, pass.search.eventCount);
  return total;
}

function sumChains({ chainLength }: Automaton, eventCount: number): number {
  const { events } = heap();
  let sum = 0;
  for (let i = 0; i < eventCount; i++) sum += chainLength[events[2 * i + 1]];
  return sum;
}

export function countEach(automaton: Automaton, text: Text): number[] {
  const { nextHit, firstHit } = automaton;
  const counts = new Array<number>(nextHit.length).fill(0);
  if (automaton.isLeftmost) {
    passAll(automaton, text, new HitCounter(counts));
    return counts;
  }
  for (const pass = new Pass(automaton, text); pass.next();) {
    const { events } = heap();
    for (let i = 0; i < pass.search.eventCount; i++) counts[events[2 * i + 1]]++;
  }
  // Each keyword passes its count down its chain, after all that lead into it have: those are at deeper nodes.
  for (let node = automaton.nodeCount - 1; node > ROOT; node--) {
    const suffixHit = firstHit[automaton.link[node]];
    for (let index = firstHit[node]; index !== suffixHit; index = nextHit[index]) {
      if (nextHit[index] !== NO_HIT) counts[nextHit[index]] += counts[index];
    }
  }
  return counts;
}
