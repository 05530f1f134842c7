/**
 * The multi-lane table walk. One walk waits on each load before it can start the next, so a block of text is
 * cut into eight lanes that advance together, without a branch, and only write their states down.
 *
 * That trace is partly a guess: a lane starts from the root, and starts again where it meets an unknown cell.
 * `collect` picks out the hits, and from each such place carries the true state on until it meets the guess,
 * after which the two agree. That is exact for keywords of any length and for leftmost machines, and costs at
 * worst one more walk.
 */
import * as Layout from '../../keywords/layout';
import { BYTE_CLASSES, TRACE, UNITS } from '../../layout';
import { hasByteClasses } from './byte-classes';
import { eventCount, record, setEventCount, writeEvent } from './events';
import { classAt, field } from './fields';
import { hitOfRow, root, step, unknown } from './rows';
import { flagsOf, hasFlags } from './trace';

const LANES = 8;
/** The length of a lane. It is no power of two, so that the lanes fall into different sets of the cache. */
const LONG = 672;
/** Shorter lanes cost more to repair than they save. */
const SHORTEST = 24;

/** @inline */
function follow(state: i32, unit: i32): i32 {
  return load<i32>(state + ((load<u8>(unit, BYTE_CLASSES) as i32) << 2));
}

/** Written out so that every offset is a constant: five instructions a unit, with the states in registers. */
function traceLong(start: i32): void {
  let a = root,
    b = root,
    c = root,
    d = root,
    e = root,
    f = root,
    g = root,
    h = root;
  for (let trace = 0, text = start << 1; trace < 4 * LONG; trace += 4, text += 2) {
    store<i32>(trace, (a = follow(a, load<u16>(text, UNITS + 0 * LONG))), TRACE + 0 * LONG);
    store<i32>(trace, (b = follow(b, load<u16>(text, UNITS + 2 * LONG))), TRACE + 4 * LONG);
    store<i32>(trace, (c = follow(c, load<u16>(text, UNITS + 4 * LONG))), TRACE + 8 * LONG);
    store<i32>(trace, (d = follow(d, load<u16>(text, UNITS + 6 * LONG))), TRACE + 12 * LONG);
    store<i32>(trace, (e = follow(e, load<u16>(text, UNITS + 8 * LONG))), TRACE + 16 * LONG);
    store<i32>(trace, (f = follow(f, load<u16>(text, UNITS + 10 * LONG))), TRACE + 20 * LONG);
    store<i32>(trace, (g = follow(g, load<u16>(text, UNITS + 12 * LONG))), TRACE + 24 * LONG);
    store<i32>(trace, (h = follow(h, load<u16>(text, UNITS + 14 * LONG))), TRACE + 28 * LONG);
  }
}

/** For any length and any number of classes. Each lane reads its state back from the trace. */
function traceAny(start: i32, length: i32): void {
  for (let place = 0; place < length; place++) {
    for (let at = place; at < LANES * length; at += length) {
      const state = select(load<i32>(at << 2, TRACE - 4), root, place > 0);
      store<i32>(at << 2, load<i32>(state + (classAt(start + at) << 2)), TRACE);
    }
  }
}

/** Walks on from the true state before `from` until the trace agrees, and returns that place or `length`. */
function repair(start: i32, from: i32, length: i32): i32 {
  let state = load<i32>(from << 2, TRACE - 4);
  for (let at = from; at < length; at++) {
    state = step(state, classAt(start + at));
    if (state === load<i32>(at << 2, TRACE)) return at;
    store<i32>(at << 2, state, TRACE);
    record(start + at + 1, state);
  }
  return length;
}

/** Records the hits of a block that starts at `start`, in order. Its length is a multiple of 64. */
function collect(start: i32, length: i32): void {
  const plain = i32x4.splat(field(Layout.FIRST_HIT_STATE) - 1);
  const guessed = unknown;
  let count = eventCount;
  for (let done = 0; done < length;) {
    const group = done & ~63;
    let flags = hasFlags(group, plain) ? flagsOf(group, plain) & ((-1 as u64) << (done - group)) : 0;
    done = group + 64;
    while (flags !== 0) {
      const at = group + (ctz(flags) as i32);
      const state = load<i32>(at << 2, TRACE);
      if (state !== guessed) {
        writeEvent(count++, start + at + 1, hitOfRow(state));
        flags &= flags - 1;
        continue;
      }
      setEventCount(count);
      const agreed = repair(start, at, length);
      count = eventCount;
      flags = agreed < done ? flags & ((-1 as u64) << (agreed - group)) : 0;
      done = max(done, agreed);
    }
  }
  setEventCount(count);
}

/** Walks the units from `start` to `end`, records their hits, and returns the last state. */
export function walk(state: i32, start: i32, end: i32): i32 {
  let at = start;
  while (end - at >= LANES * SHORTEST) {
    const length = min(LONG, ((end - at) / LANES) & ~7);
    if (length === LONG && hasByteClasses(end - at)) traceLong(at);
    else traceAny(at, length);
    store<i32>(TRACE - 4, state);
    for (let lane = 0; lane < LANES; lane++) store<i32>((lane * length) << 2, unknown, TRACE);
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
