/** What a scan finds: in EVENTS the end of each line that is a hit, and the complement of each that is unsure. */
import { EVENTS, RESULTS } from '../../layout';
import { EVENT_COUNT, HIT, MISS, TEXT } from '../../lines/layout';

export let table = 0;
/** Otherwise hits are only counted. */
export let listsHits: bool = false;
let hitCount = 0;
let eventCount = 0;
let toOffset = 0;

/** Prepares a scan with the table at `address`, of a window that begins at `base` in its text. */
export function begin(address: i32, base: i32, lists: bool): void {
  table = address;
  listsHits = lists;
  toOffset = base - TEXT;
  hitCount = 0;
  eventCount = 0;
}

/** Takes the verdict on the line whose line feed has the address `end`. @inline */
export function report(verdict: i32, end: i32): void {
  if (verdict === MISS) return;
  hitCount += i32(verdict === HIT);
  if (verdict !== HIT) store<i32>(eventCount++ << 2, ~(end + toOffset), EVENTS);
  else if (listsHits) store<i32>(eventCount++ << 2, end + toOffset, EVENTS);
}

/** Reports a hit at `start` plus the place of each bit. @inline */
export function reportHits(start: i32, ends: u64): void {
  hitCount += popcnt(ends) as i32;
  if (!listsHits) return;
  const offset = start + toOffset;
  let count = eventCount;
  for (let left = ends; left !== 0; left &= left - 1)
    store<i32>(count++ << 2, offset + (ctz(left) as i32), EVENTS);
  eventCount = count;
}

/** Returns the number of hits. */
export function finish(): i32 {
  store<i32>(RESULTS + 4 * EVENT_COUNT, eventCount);
  return hitCount;
}
