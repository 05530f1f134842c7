import * as Image from '../../keywords/image-layout';
import { RESULTS } from '../../layout';
import { eventCount, startEvents } from './events';
import { skim } from './filter';
import { walk } from './lanes';
import { field, nodeOf, select, stateOf } from './machine';

/**
 * Runs the machine at `image` from `node` over `length` units, and appends to the `known` events.
 * Returns their new number, and leaves the last node in RESULTS.
 */
export function scan(image: i32, node: i32, length: i32, known: i32): i32 {
  select(image);
  startEvents(known);
  const state = field(Image.HAS_FILTER) ? skim(stateOf(node), length) : walk(stateOf(node), 0, length);
  store<i32>(RESULTS, nodeOf(state));
  return eventCount;
}
