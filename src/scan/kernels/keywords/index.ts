import * as Layout from '../../keywords/layout';
import { RESULTS } from '../../layout';
import { forgetByteClasses } from './byte-classes';
import { eventCount, setEventCount } from './events';
import { skim } from './skim';
import { walk } from './lanes';
import { field } from './machine';
import { areRowsStale, clearRows, nodeOf, selectRows, stateOf } from './rows';

/** Makes an image that has just been written ready for `scan`. */
export function prepare(image: i32): void {
  selectRows(image);
  clearRows();
  forgetByteClasses();
}

/**
 * Runs the machine at `image` from `node` over `length` units, and appends to the `known` events.
 * Returns their new number, and leaves the last node in RESULTS.
 */
export function scan(image: i32, node: i32, length: i32, known: i32): i32 {
  selectRows(image);
  if (areRowsStale()) clearRows();
  setEventCount(known);
  const state =
    field(Layout.FILTER_KIND) === Layout.NO_FILTER
      ? walk(stateOf(node), 0, length)
      : skim(stateOf(node), length);
  store<i32>(RESULTS, nodeOf(state));
  return eventCount;
}
