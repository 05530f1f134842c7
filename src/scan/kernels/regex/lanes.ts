/**
 * Walks a block of text in eight lanes, so that eight loads are under way at once, and writes down each entry.
 * All lanes start from the same row, which is a guess for all but the first. `repair` then carries the true row
 * over each border until it meets the guess. The trace is thus one unbroken chain of table entries, and whoever
 * is in one of its rows may follow it.
 */
import { TRACE, UNITS } from '../../layout';
import { ROW } from '../../regex/entry';

const LANES = 8;
/** The length of a lane. It is no power of two, so that the lanes fall into different sets of the cache. */
const LONG = 504;
const SHORT = 40;

export const SHORTEST_BLOCK = LANES * SHORT;

/** The entry that follows `entry`, or a row, on `unit`. `map` holds the byte offset of each unit's column. @inline */
function after(entry: i32, map: i32, unit: i32): i32 {
  return load<i32>((entry & ROW) + (load<u16>(map + (unit << 1)) as i32));
}

/** @inline */
export function entryAt(row: i32, map: i32, at: i32): i32 {
  return load<i32>(row + (load<u16>(map + ((load<u16>(at << 1, UNITS) as i32) << 1)) as i32));
}

/** The lanes are written out, since only a literal offset is folded into a load. */
function traceLong(row: i32, map: i32, start: i32): void {
  let a = row,
    b = row,
    c = row,
    d = row,
    e = row,
    f = row,
    g = row,
    h = row;
  for (let trace = 0, text = start << 1; trace < 4 * LONG; trace += 4, text += 2) {
    store<i32>(trace, (a = after(a, map, load<u16>(text, UNITS + 0 * LONG))), TRACE + 0 * LONG);
    store<i32>(trace, (b = after(b, map, load<u16>(text, UNITS + 2 * LONG))), TRACE + 4 * LONG);
    store<i32>(trace, (c = after(c, map, load<u16>(text, UNITS + 4 * LONG))), TRACE + 8 * LONG);
    store<i32>(trace, (d = after(d, map, load<u16>(text, UNITS + 6 * LONG))), TRACE + 12 * LONG);
    store<i32>(trace, (e = after(e, map, load<u16>(text, UNITS + 8 * LONG))), TRACE + 16 * LONG);
    store<i32>(trace, (f = after(f, map, load<u16>(text, UNITS + 10 * LONG))), TRACE + 20 * LONG);
    store<i32>(trace, (g = after(g, map, load<u16>(text, UNITS + 12 * LONG))), TRACE + 24 * LONG);
    store<i32>(trace, (h = after(h, map, load<u16>(text, UNITS + 14 * LONG))), TRACE + 28 * LONG);
  }
}

/** @inline */
function advance(entry: i32, map: i32, text: i32, trace: i32, lane: i32): i32 {
  const next = after(entry, map, load<u16>(text + 2 * lane * SHORT, UNITS));
  store<i32>(trace + 4 * lane * SHORT, next, TRACE);
  return next;
}

function traceShort(row: i32, map: i32, start: i32): void {
  let a = row,
    b = row,
    c = row,
    d = row,
    e = row,
    f = row,
    g = row,
    h = row;
  for (let trace = 0, text = start << 1; trace < 4 * SHORT; trace += 4, text += 2) {
    a = advance(a, map, text, trace, 0);
    b = advance(b, map, text, trace, 1);
    c = advance(c, map, text, trace, 2);
    d = advance(d, map, text, trace, 3);
    e = advance(e, map, text, trace, 4);
    f = advance(f, map, text, trace, 5);
    g = advance(g, map, text, trace, 6);
    h = advance(h, map, text, trace, 7);
  }
}

function repair(map: i32, start: i32, length: i32): void {
  for (let border = length; border < LANES * length; border += length) {
    let row = load<i32>((border - 1) << 2, TRACE) & ROW;
    for (let at = border; at < border + length; at++) {
      const entry = entryAt(row, map, start + at);
      const guess = load<i32>(at << 2, TRACE);
      store<i32>(at << 2, entry, TRACE);
      row = entry & ROW;
      if (row === (guess & ROW)) break;
    }
  }
}

/** Traces as many as suit it of the `available` units from `start` on, and returns how many. */
export function traceBlock(row: i32, map: i32, start: i32, available: i32): i32 {
  const length = available >= LANES * LONG ? LONG : SHORT;
  if (length === LONG) traceLong(row, map, start);
  else traceShort(row, map, start);
  repair(map, start, length);
  return LANES * length;
}
