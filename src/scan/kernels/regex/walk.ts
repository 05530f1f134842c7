/**
 * Runs a lazy DFA over the window for as long as its table has the answers. Its JavaScript fallback is `DfaWalker.forward`,
 * which also takes each step that this kernel stops at.
 */
import { EVENTS, RESULTS, TRACE, UNITS } from '../../layout';
import { DEAD, EMIT, IDLE, MATCH, PENDING, ROW } from '../../regex/entry';
import * as Layout from '../../regex/layout';
import { entryAt, SHORTEST_BLOCK, traceBlock } from './lanes';

const STOP = DEAD | PENDING;

/** The stretch of the window that TRACE describes. It stays valid while the caller takes single steps. */
let traceStart = 0;
let traceEnd = 0;
let endCount = 0;

/** @inline */
function report(cell: i32, value: i32): void {
  store<i32>(RESULTS + 4 * cell, value);
}

/** Forgets the trace, and returns a bound on the `length` units of the window, up to which columns are needed. */
export function beginWindow(length: i32): i32 {
  traceStart = traceEnd = 0;
  v128.store(length << 1, i16x8.splat(0), UNITS);
  let most = i16x8.splat(0);
  for (let at = 0; at < length << 1; at += 16) most = i16x8.max_u(most, v128.load(at, UNITS));
  most = i16x8.max_u(most, i32x4.shuffle(most, most, 2, 3, 0, 1));
  most = i16x8.max_u(most, i32x4.shuffle(most, most, 1, 0, 3, 2));
  return max(i16x8.extract_lane_u(most, 0) as i32, i16x8.extract_lane_u(most, 1) as i32);
}

/** @inline */
function traced(at: i32): i32 {
  return load<i32>((at - traceStart) << 2, TRACE);
}

/** The flags of sixteen entries of the trace, a byte each. @inline */
function sixteenFlags(address: i32, flags: v128): v128 {
  return i8x16.narrow_i16x8_s(
    i16x8.narrow_i32x4_s(
      v128.and(v128.load(address, TRACE), flags),
      v128.and(v128.load(address, TRACE + 16), flags),
    ),
    i16x8.narrow_i32x4_s(
      v128.and(v128.load(address, TRACE + 32), flags),
      v128.and(v128.load(address, TRACE + 48), flags),
    ),
  );
}

/** A bit for each byte that has `flag`. @inline */
function having(bytes: v128, flag: i32): i32 {
  return i8x16.bitmask(i16x8.shl(bytes, 7 - ctz(flag)));
}

/** Follows the trace from `start` up to its end or the first entry that stops a walk, and returns that place. */
function follow(start: i32, base: i32, keepsEnds: bool): i32 {
  const flags = i32x4.splat(MATCH | EMIT | STOP);
  const first = traceStart;
  let end = traceEnd;
  let count = endCount;
  let lastMatch = -1;
  let lastEnd = -1;
  for (let at = start; at < end; at += 16) {
    const bytes = sixteenFlags((at - first) << 2, flags);
    const stops = having(bytes, DEAD) | having(bytes, PENDING);
    let matches = having(bytes, MATCH);
    let ends = having(bytes, EMIT);
    if (stops !== 0 || at + 16 > end) {
      end = min(end, at + ctz(stops));
      const passed = (1 << min(end - at, 16)) - 1;
      matches &= passed;
      ends &= passed;
    }
    lastMatch = select(at + 31 - clz(matches), lastMatch, matches !== 0);
    lastEnd = select(at + 31 - clz(ends), lastEnd, ends !== 0);
    if (keepsEnds)
      for (; ends !== 0; ends &= ends - 1) store<i32>(count++ << 2, base + at + ctz(ends), EVENTS);
    count += popcnt(ends);
  }
  endCount = count;
  if (lastEnd >= 0) report(Layout.LAST_END, base + lastEnd);
  if (lastMatch >= 0) noteMatch(base + lastMatch, traced(lastMatch));
  return end;
}

/** @inline */
function noteMatch(position: i32, entry: i32): void {
  report(Layout.MATCH_AT, entry & EMIT ? Layout.MATCH_NONE : position);
  report(Layout.MATCH_ENTRY, entry);
}

/**
 * Walks from `row` at `start` to `end`, or to the first entry that is dead or pending, and returns that place.
 * The window begins at `base` in the text. Ends of final matches are counted, and with `keepsEnds` put in EVENTS.
 */
export function walk(row: i32, map: i32, start: i32, end: i32, base: i32, keepsEnds: bool): i32 {
  endCount = 0;
  report(Layout.MATCH_AT, Layout.MATCH_UNCHANGED);
  let at = start;
  while (at < end) {
    const entry = entryAt(row, map, at);
    if (entry & STOP) break;
    if (at >= traceEnd && end - at >= SHORTEST_BLOCK) {
      traceStart = at;
      traceEnd = at + traceBlock(row, map, at, end - at);
    }
    if (at >= traceStart && at < traceEnd && traced(at) === entry) {
      at = follow(at, base, keepsEnds);
      row = traced(at - 1) & ROW;
      continue;
    }
    // In a loop no load waits for the one before it.
    if (entry & IDLE && (entry & (ROW | EMIT)) === row) {
      while (at + 1 < end && entryAt(row, map, at + 1) === entry) at++;
    }
    if (entry & MATCH) noteMatch(base + at, entry);
    if (entry & EMIT) {
      store<i32>(endCount++ << 2, base + at, EVENTS);
      report(Layout.LAST_END, base + at);
    }
    row = entry & ROW;
    at++;
  }
  report(Layout.ROW_REACHED, row);
  report(Layout.END_COUNT, endCount);
  return at;
}
