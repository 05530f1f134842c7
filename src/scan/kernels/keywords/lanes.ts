/**
 * The multi-lane table walk. One walk waits on each load before it can start the next, so a block of text is
 * cut into eight lanes that advance together. The loop only writes the states down; hits are picked out later.
 *
 * Every lane but the first guesses that it starts at the root. `repair` then carries the true state across
 * each border until it meets the guess, after which the two agree. That is exact for keywords of any length
 * and for leftmost machines, and costs at worst one more walk.
 */
import * as Image from '../../keywords/image-layout';
import { TRACE, UNITS } from '../../layout';
import { collect, record } from './events';
import { classAt, classMap, field, step } from './machine';

const LANES = 8;
/** Lengths of a lane. They are no powers of two, so that the lanes fall into different sets of the cache. */
const LONG = 504;
const SHORT = 56;

/** `lane` and `length` are constants where this is inlined, so they fold into the addresses. @inline */
function advance(state: i32, map: i32, text: i32, trace: i32, lane: i32, length: i32, isDense: bool): i32 {
  const classId = load<u16>(map + ((load<u16>(text + (UNITS + 2 * lane * length)) as i32) << 1)) as i32;
  const next = isDense ? load<i32>(state + (classId << 2)) : step(state, classId);
  store<i32>(trace + (TRACE + 4 * lane * length), next);
  return next;
}

/** @inline */
function traceLanes(state: i32, start: i32, length: i32, isDense: bool): void {
  const map = classMap;
  const root = field(Image.START_STATE);
  let a = state,
    b = root,
    c = root,
    d = root,
    e = root,
    f = root,
    g = root,
    h = root;
  for (let trace = 0, text = start << 1; trace < length << 2; trace += 4, text += 2) {
    a = advance(a, map, text, trace, 0, length, isDense);
    b = advance(b, map, text, trace, 1, length, isDense);
    c = advance(c, map, text, trace, 2, length, isDense);
    d = advance(d, map, text, trace, 3, length, isDense);
    e = advance(e, map, text, trace, 4, length, isDense);
    f = advance(f, map, text, trace, 5, length, isDense);
    g = advance(g, map, text, trace, 6, length, isDense);
    h = advance(h, map, text, trace, 7, length, isDense);
  }
}

function repair(start: i32, length: i32): void {
  for (let border = length; border < LANES * length; border += length) {
    let state = load<i32>((border - 1) << 2, TRACE);
    for (let at = border; at < border + length; at++) {
      state = step(state, classAt(start + at));
      if (state === load<i32>(at << 2, TRACE)) break;
      store<i32>(at << 2, state, TRACE);
    }
  }
}

/** Walks the units from `start` to `end`, records their hits, and returns the last state. */
export function walk(state: i32, start: i32, end: i32): i32 {
  const isDense = field(Image.ROW_COUNT) === field(Image.NODE_COUNT);
  let at = start;
  while (end - at >= LANES * SHORT) {
    const length = end - at >= LANES * LONG ? LONG : SHORT;
    if (!isDense) traceLanes(state, at, length, false);
    else if (length === LONG) traceLanes(state, at, LONG, true);
    else traceLanes(state, at, SHORT, true);
    repair(at, length);
    collect(at, LANES * length);
    state = load<i32>((LANES * length - 1) << 2, TRACE);
    at += LANES * length;
  }
  while (at < end) {
    state = step(state, classAt(at++));
    record(at, state);
  }
  return state;
}
