/**
 * Verifies a prefilter's candidates by parallel failureless Aho-Corasick. Each candidate gets a *thread*, a pair of
 * its start and the address of a record, which follows trie edges until none fits. All threads take one step before any takes the next, without a
 * branch on the text, so the processor waits for many cache misses at once.
 *
 * Threads overlap, so a text could make this quadratic. The steps have a budget, and past it the caller falls back
 * on the lanes.
 */
import * as Layout from '../../keywords/layout';
import { CANDIDATES, HIT_KEYWORDS, HIT_LENGTHS, MARKS, THREADS, TRACE, UNITS } from '../../layout';
import { BATCH, gather } from './gather';
import { listMarks, mark } from './marks';
import { eventCount, setEventCount, writeEvent } from './events';
import { childOf, classAt, classMap, entry, field } from './fields';
import { CHILDREN, KEYWORD } from './records';

/** Drops the threads that start inside a word. */
function keepWordStarts(end: i32): i32 {
  const firstWordClass = field(Layout.FIRST_WORD_CLASS);
  let kept = THREADS;
  for (let thread = THREADS; thread < end; thread += 8) {
    const isKept = classAt(load<i32>(thread) - 1) < firstWordClass;
    store<u64>(kept, load<u64>(thread));
    kept += i32(isKept) << 3;
  }
  return kept;
}

/** The place among its siblings of a child of a record that does not have their labels, or -1. @inline */
function placeByEdges(record: i32, classId: i32): i32 {
  const node = load<i32>(record);
  const child = childOf(node, classId);
  return select(child - entry(Layout.FIRST_CHILD, node), -1, child);
}

/** Moves each thread on from `depth`, notes the hits at that depth, and returns the end of the threads that survive. */
function advance(end: i32, depth: i32): i32 {
  const map = classMap;
  let kept = THREADS;
  for (let thread = THREADS; thread < end;) {
    const batchEnd = min(thread + BATCH, end);
    gather(thread, batchEnd);
    let hitsEnd = 0;
    let record = TRACE;
    do {
      const start = load<i32>(thread);
      const keyword = load<i32>(record, KEYWORD);
      store<i32>(hitsEnd, keyword, CANDIDATES);
      store<i32>(hitsEnd, start, CANDIDATES + 4);
      hitsEnd += (~keyword >>> 31) << 3;

      const classId = load<u16>(map + ((load<u16>((start + depth) << 1, UNITS) as i32) << 1)) as i32;
      const children = load<i32>(record, CHILDREN);
      store<i32>(kept, start);
      if (children & 1) {
        const place = placeByEdges(record, classId);
        store<i32>(kept, children - 1 + place * Layout.RECORD_BYTES, 4);
        kept += (~place >>> 31) << 3;
      } else {
        const place = ctz(i8x16.bitmask(i8x16.eq(v128.load(record), i8x16.splat(classId as i8))) | 0x100);
        store<i32>(kept, children + place * Layout.RECORD_BYTES, 4);
        kept += ~place & 8;
      }
      record += Layout.RECORD_BYTES;
    } while ((thread += 8) < batchEnd);
    noteHits(hitsEnd, depth);
  }
  return kept;
}

/**
 * Notes the listed hits, which have `length` units: at their start for a leftmost machine, and otherwise at
 * their end. Either way a longer one comes later and overwrites them.
 */
function noteHits(end: i32, length: i32): void {
  const isLeftmost = field(Layout.IS_LEFTMOST);
  const toNote = select(0, length, isLeftmost);
  // A hit must be a whole word before it may replace a shorter one with the same start.
  const checksEnd = isLeftmost && field(Layout.FIRST_WORD_CLASS) < field(Layout.CLASS_COUNT);
  for (let hit = 0; hit < end; hit += 8) {
    const start = load<i32>(hit, CANDIDATES + 4);
    if (checksEnd && classAt(start + length) >= field(Layout.FIRST_WORD_CLASS)) continue;
    store<i32>((start + toNote) << 2, load<i32>(hit, CANDIDATES), HIT_KEYWORDS);
    store<u8>(start + toNote, length, HIT_LENGTHS);
    mark(start + toNote, 1);
  }
}

/**
 * Runs the threads up to `end`, which are all at `depth` and start before the separator at `last`. Returns false if
 * `budget` runs out.
 */
export function runThreads(end: i32, depth: i32, last: i32, budget: i32): bool {
  memory.fill(MARKS, 0, (last >> 3) + 1);
  if (field(Layout.FIRST_WORD_CLASS) < field(Layout.CLASS_COUNT)) end = keepWordStarts(end);
  for (; end > THREADS; depth++) {
    budget -= (end - THREADS) >> 3;
    if (budget < 0 || depth > Layout.GREATEST_DEPTH) return false;
    end = advance(end, depth);
  }
  return true;
}

/** Records in order the hits that the threads noted from `from` to `to`. Leftmost hits may not overlap. */
export function recordHits(from: i32, to: i32): void {
  const end = CANDIDATES + (listMarks(to + 1, 0) << 2);
  const lengthMask = -field(Layout.IS_LEFTMOST);
  let count = eventCount;
  let covered = from;
  for (let noted = CANDIDATES; noted < end; noted += 4) {
    const place = load<i32>(noted);
    const hitEnd = place + (load<u8>(place, HIT_LENGTHS) & lengthMask);
    writeEvent(count, hitEnd, load<i32>(place << 2, HIT_KEYWORDS));
    count += i32(place >= covered);
    covered = select(hitEnd, covered, place >= covered);
  }
  setEventCount(count);
}
