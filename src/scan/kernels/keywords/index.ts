/** The entry points of the keyword kernels. keywords/kernels.ts describes them. */
import * as Layout from '../../keywords/layout';
import { RESULTS } from '../../layout';
import { forgetByteClasses } from './byte-classes';
import { eventCount, setEventCount } from './events';
import { walk } from './lanes';
import { field } from './fields';
import { walkPrefiltered } from './prefiltered';
import { writeRecords } from './records';
import { areRowsStale, clearRows, nodeOf, selectRows, stateOf } from './rows';

export { writeLowBytes } from './codes';

export function prepare(table: i32): bool {
  selectRows(table);
  clearRows();
  forgetByteClasses();
  return field(Layout.RECORDS) !== 0 && writeRecords();
}

export function scan(table: i32, node: i32, length: i32, known: i32, budget: i32, candidateCount: i32): i32 {
  selectRows(table);
  if (areRowsStale()) clearRows();
  setEventCount(known);
  const state =
    budget > 0
      ? walkPrefiltered(stateOf(node), length, budget, candidateCount)
      : walk(stateOf(node), 0, length);
  if (state === Layout.GAVE_UP) return state;
  store<i32>(RESULTS, nodeOf(state));
  return eventCount;
}
