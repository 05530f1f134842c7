/**
 * Walks a block of text in eight lanes, so that eight loads are under way at once, and writes down each entry.
 * All lanes start from the same row, which is a guess for all but the first. `repair` then carries the true row
 * over each border until it meets the guess. The trace is thus one unbroken chain of table entries, and whoever
 * is in one of its rows may follow it.
 */
import { TRACE, UNITS } from '../../layout';
import { ROW } from '../../regex/entry';

const LANES = 8;
/** Lengths of a lane. They are no powers of two, so that the lanes fall into different sets of the cache. */
const LONG = 504;
const MEDIUM = 120;
const SHORT = 24;

export const SHORTEST_BLOCK = LANES * SHORT;

/** `map` holds, for each unit, the byte offset of its column. @inline */
export function entryAt(row: i32, map: i32, at: i32): i32 {
  return load<i32>(row + (load<u16>(map + ((load<u16>(at << 1, UNITS) as i32) << 1)) as i32));
}

/** `lane` and `length` are constants where this is inlined, so they fold into the addresses. @inline */
function advance(row: i32, map: i32, text: i32, trace: i32, lane: i32, length: i32): i32 {
  const column = load<u16>(map + ((load<u16>(text + (UNITS + 2 * lane * length)) as i32) << 1)) as i32;
  const entry = load<i32>(row + column);
  store<i32>(trace + (TRACE + 4 * lane * length), entry);
  return entry & ROW;
}

/** @inline */
function traceLanes(row: i32, map: i32, start: i32, length: i32): void {
  let a = row,
    b = row,
    c = row,
    d = row,
    e = row,
    f = row,
    g = row,
    h = row;
  for (let trace = 0, text = start << 1; trace < length << 2; trace += 4, text += 2) {
    a = advance(a, map, text, trace, 0, length);
    b = advance(b, map, text, trace, 1, length);
    c = advance(c, map, text, trace, 2, length);
    d = advance(d, map, text, trace, 3, length);
    e = advance(e, map, text, trace, 4, length);
    f = advance(f, map, text, trace, 5, length);
    g = advance(g, map, text, trace, 6, length);
    h = advance(h, map, text, trace, 7, length);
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
  const length = available >= LANES * LONG ? LONG : available >= LANES * MEDIUM ? MEDIUM : SHORT;
  if (length === LONG) traceLanes(row, map, start, LONG);
  else if (length === MEDIUM) traceLanes(row, map, start, MEDIUM);
  else traceLanes(row, map, start, SHORT);
  repair(map, start, length);
  return LANES * length;
}
