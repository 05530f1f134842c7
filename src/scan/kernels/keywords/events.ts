/** The list of places at which keywords end, as pairs of an end offset and the first keyword that ends there. */
import * as Layout from '../../keywords/layout';
import { EVENTS } from '../../layout';
import { field } from './fields';
import { hitOf } from './rows';

export let eventCount = 0;

export function setEventCount(count: i32): void {
  eventCount = count;
}

/** @inline */
export function writeEvent(place: i32, end: i32, hit: i32): void {
  store<i32>(place << 3, end, EVENTS);
  store<i32>(place << 3, hit, EVENTS + 4);
}

/** Adds an event if `state` has a hit. @inline */
export function record(end: i32, state: i32): void {
  if (state < field(Layout.FIRST_HIT_STATE)) return;
  const hit = hitOf(state);
  writeEvent(eventCount, end, hit);
  eventCount += i32(hit >= 0);
}
