/** The questions about one whole text. Where one automaton gives the hits, some need only its events. */
import type { Text } from '../core/streams.ts';
import { NO_HIT, ROOT } from '../scan/keywords/machine.ts';
import { heap } from '../scan/memory.ts';
import { Automaton } from './automaton.ts';
import { GeneralSearch } from './general-search.ts';
import type { Finder } from './keyword-list.ts';
import { checkHitCount, HitCounter, HitList, type HitSink, type KeywordMatch, MOST_HITS } from './match.ts';
import type { MatchKind } from './options.ts';
import { PlainSearch, type WindowSearch } from './search.ts';
import { quickTest } from './short-strings.ts';
import { FULL_STEP, windowEnd } from './windows.ts';

/** A search that may stop early starts with a short window, so that it does not pay for the rest. */
const FIRST_STEP = 256;
const STEP_GROWTH = 4;
/** Past this many hits, `findAll` counts the rest before it makes objects of them. */
const MANY_HITS = 1 << 22;

export function searchWith(finder: Finder, text: Text, match?: MatchKind): WindowSearch {
  const readsBytes = typeof text !== 'string';
  return finder instanceof Automaton
    ? new PlainSearch(finder, readsBytes)
    : new GeneralSearch(finder, match ?? finder.folding.settings.match, readsBytes);
}

/** Runs a search over a whole text, one window for each call of `next`. */
export class Pass {
  /** Where the next window starts. */
  at = 0;
  private readonly search: WindowSearch;
  private readonly text: Text;
  /** It overrules the search's own. */
  private readonly longestStep: number | undefined;
  private stepLength: number;

  constructor(search: WindowSearch, text: Text, firstStep: number = FULL_STEP, longestStep?: number) {
    this.search = search;
    this.text = text;
    this.longestStep = longestStep;
    this.stepLength = firstStep;
  }

  /** Returns false, and does nothing, once the text is used up. Only a plain search can do without `output`. */
  next(output?: HitSink): boolean {
    const { search, text, at } = this;
    if (at >= text.length) return false;
    const length = Math.min(this.stepLength, this.longestStep ?? search.longestStep);
    this.at = windowEnd(text, at, text.length, length, search.keepsPairs);
    this.stepLength = length * STEP_GROWTH;
    search.step(text, at, this.at, this.at === text.length, output!);
    return true;
  }
}

/** Calls `visit` for each window with the number of its events and its offset, until that returns true. */
function someEvents(
  automaton: Automaton,
  text: Text,
  visit: (eventCount: number, base: number) => unknown,
  firstStep?: number,
): boolean {
  const search = new PlainSearch(automaton, typeof text !== 'string');
  const pass = new Pass(search, text, firstStep, FULL_STEP);
  for (let base = 0; pass.next(); base = pass.at) if (visit(search.eventCount, base) === true) return true;
  return false;
}

/** Stops once there are more than `most` hits. */
function countUpTo(finder: Finder, text: Text, most: number, firstStep?: number): number {
  const counter = new HitCounter();
  for (
    const pass = new Pass(searchWith(finder, text), text, firstStep);
    counter.total <= most && pass.next(counter);
  );
  return counter.total;
}

export function test(finder: Finder, text: Text): boolean {
  const answer = quickTest(finder, text);
  if (answer !== undefined) return answer;
  if (!(finder instanceof Automaton)) return countUpTo(finder, text, 0, FIRST_STEP) > 0;
  return someEvents(finder, text, (eventCount) => eventCount > 0, FIRST_STEP);
}

export function find(finder: Finder, text: Text): KeywordMatch | undefined {
  if (quickTest(finder, text) === false) return undefined;
  const found = new HitList();
  for (
    const pass = new Pass(searchWith(finder, text), text, FIRST_STEP);
    found.hits.length === 0 && pass.next(found);
  );
  return found.hits[0];
}

export function findAll(finder: Finder, text: Text): KeywordMatch[] {
  if (quickTest(finder, text) === false) return [];
  const found = new HitList();
  let isCounted = false;
  for (const pass = new Pass(searchWith(finder, text), text); pass.next(found);) {
    if (isCounted || found.hits.length < MANY_HITS) continue;
    checkHitCount(count(finder, text, MOST_HITS), 'use matches() or count()');
    isCounted = true;
  }
  return found.hits;
}

export function* matches(finder: Finder, text: Text): Generator<KeywordMatch, undefined, unknown> {
  const pass = new Pass(searchWith(finder, text), text, FIRST_STEP);
  for (let found = new HitList(); pass.next(found); found = new HitList()) yield* found.hits;
}

/** Visits each byte offset at which a keyword ends, ascending and once. `visit` must not start a search. */
export function forEachEnd(automaton: Automaton, bytes: Uint8Array, visit: (end: number) => void): void {
  someEvents(automaton, bytes, (eventCount, base) => {
    const { events, offsets } = heap();
    for (let i = 0; i < eventCount; i++) visit(base + offsets[events[2 * i]]);
  });
}

/** Overlapping hits are counted by the event, so the time does not depend on how many there are. */
export function count(finder: Finder, text: Text, most: number = Infinity): number {
  if (quickTest(finder, text) === false) return 0;
  if (!(finder instanceof Automaton) || finder.isLeftmost) return countUpTo(finder, text, most);
  let total = 0;
  someEvents(finder, text, (eventCount) => (total += sumChains(finder, eventCount)) > most);
  return total;
}

function sumChains({ chainLength }: Automaton, eventCount: number): number {
  const { events } = heap();
  let sum = 0;
  for (let i = 0; i < eventCount; i++) sum += chainLength[events[2 * i + 1]];
  return sum;
}

export function countEach(finder: Finder, text: Text, keywordCount: number): number[] {
  const counts = new Array<number>(keywordCount).fill(0);
  if (!(finder instanceof Automaton) || finder.isLeftmost) {
    const tally: HitSink = { add: (_start, _end, index) => void counts[index]++ };
    for (const pass = new Pass(searchWith(finder, text), text); pass.next(tally););
    return counts;
  }
  someEvents(finder, text, (eventCount) => {
    const { events } = heap();
    for (let i = 0; i < eventCount; i++) counts[events[2 * i + 1]]++;
  });
  const { nextHit, firstHit } = finder;
  // Each keyword passes its count down its chain, after all that lead into it have: those are at deeper nodes.
  for (let node = finder.nodeCount - 1; node > ROOT; node--) {
    const suffixHit = firstHit[finder.link[node]];
    for (let index = firstHit[node]; index !== suffixHit; index = nextHit[index]) {
      if (nextHit[index] !== NO_HIT) counts[nextHit[index]] += counts[index];
    }
  }
  return counts;
}
