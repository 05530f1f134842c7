/**
 * Walks every byte of the window, in eight lanes that advance together without a branch and write down the low
 * byte of each state. A line feed leads to the start row that bears the mark of its line's verdict, so the trace
 * shows the hits. A lane begins inside some line, which like one that meets an unknown cell is marked as undecided
 * and then walked again alone. So a byte is walked twice at most.
 */
import {
  HIT_MARK,
  LINES_LENGTH,
  LONG_LANE,
  ROW_IN_SLOT,
  SLOT_BYTES,
  TEXT,
  TO_TRACE,
  UNDECIDED_MARK,
  UNKNOWN,
} from '../../lines/layout';
import { finish, report, reportHits, table } from './verdicts';
import { follow, judge, lineStart } from './line';

const TRACE = TEXT + TO_TRACE;
/** Below this, eight long lanes would waste more on the bytes past the window than four that fit it lose. */
const FEWEST_FOR_LONG = (LINES_LENGTH / 3) * 2;

/** @inline */
function undecidedRow(): i32 {
  return table + ~UNKNOWN * SLOT_BYTES + ROW_IN_SLOT;
}

/** Written out so that every offset is a constant: five instructions a byte, with the states in registers. */
function traceLong(): void {
  let a = undecidedRow(),
    b = a,
    c = a,
    d = a,
    e = a,
    f = a,
    g = a,
    h = a;
  for (let at = 0; at < LONG_LANE; at++) {
    store<u8>(at, (a = follow(a, load<u8>(at, TEXT + 0 * LONG_LANE))), TRACE + 0 * LONG_LANE);
    store<u8>(at, (b = follow(b, load<u8>(at, TEXT + 1 * LONG_LANE))), TRACE + 1 * LONG_LANE);
    store<u8>(at, (c = follow(c, load<u8>(at, TEXT + 2 * LONG_LANE))), TRACE + 2 * LONG_LANE);
    store<u8>(at, (d = follow(d, load<u8>(at, TEXT + 3 * LONG_LANE))), TRACE + 3 * LONG_LANE);
    store<u8>(at, (e = follow(e, load<u8>(at, TEXT + 4 * LONG_LANE))), TRACE + 4 * LONG_LANE);
    store<u8>(at, (f = follow(f, load<u8>(at, TEXT + 5 * LONG_LANE))), TRACE + 5 * LONG_LANE);
    store<u8>(at, (g = follow(g, load<u8>(at, TEXT + 6 * LONG_LANE))), TRACE + 6 * LONG_LANE);
    store<u8>(at, (h = follow(h, load<u8>(at, TEXT + 7 * LONG_LANE))), TRACE + 7 * LONG_LANE);
  }
}

/** @inline */
function traceStep(state: i32, at: i32): i32 {
  const next = follow(state, load<u8>(at));
  store<u8>(at, next, TO_TRACE);
  return next;
}

/** Without constant offsets, there are registers for four lanes. */
function traceAny(lane: i32): void {
  let a = undecidedRow(),
    b = a,
    c = a,
    d = a;
  for (let at = TEXT; at < TEXT + lane; at++) {
    a = traceStep(a, at);
    b = traceStep(b, at + lane);
    c = traceStep(c, at + 2 * lane);
    d = traceStep(d, at + 3 * lane);
  }
}

/** A bit for each of sixteen states that has `mark`. @inline */
function marked(states: v128, mark: i32): u64 {
  return i8x16.bitmask(i16x8.shl(states, 7 - ctz(mark))) as u64;
}

/** @inline */
function markedOf64(a: v128, b: v128, c: v128, d: v128, mark: i32): u64 {
  return marked(a, mark) | (marked(b, mark) << 16) | (marked(c, mark) << 32) | (marked(d, mark) << 48);
}

/** Reports in order where some of the 64 places from `start` on end undecided lines. */
function decide(start: i32, hits: u64, undecided: u64): void {
  let later = hits;
  for (let left = undecided; left !== 0; left &= left - 1) {
    const before = (left - 1) & ~left;
    reportHits(start, later & before);
    later &= ~before;
    const end = start + (ctz(left) as i32);
    report(judge(lineStart(end)), end);
  }
  reportHits(start, later);
}

function collect(end: i32): void {
  memory.fill(end + TO_TRACE, 0, 64);
  for (let at = TEXT; at < end; at += 64) {
    const a = v128.load(at, TO_TRACE);
    const b = v128.load(at, TO_TRACE + 16);
    const c = v128.load(at, TO_TRACE + 32);
    const d = v128.load(at, TO_TRACE + 48);
    const hits = markedOf64(a, b, c, d, HIT_MARK);
    if (marked(v128.or(v128.or(a, b), v128.or(c, d)), UNDECIDED_MARK) === 0) reportHits(at, hits);
    else decide(at, hits, markedOf64(a, b, c, d, UNDECIDED_MARK));
  }
}

/** Scans a window of `length` bytes, and returns the number of hits. */
export function walk(length: i32): i32 {
  if (length >= FEWEST_FOR_LONG) traceLong();
  else traceAny((length + 3) >> 2);
  collect(TEXT + length);
  return finish();
}
