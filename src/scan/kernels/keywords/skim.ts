/**
 * Scans with a filter. The machine runs from a candidate until all that it still follows started later, and then
 * skips to the next candidate. It never steps back, so no unit is walked twice.
 */
import * as Layout from '../../keywords/layout';
import { record } from './events';
import { keepLowBytes, nextByNibbles, nextByPairs } from './filters';
import { walk } from './lanes';
import { classAt, entry, field } from './machine';
import { inWord, nodeOf, root, step } from './rows';

/** How far a filter may fall behind the lanes, in units, before it hands them the rest of the window. */
const PATIENCE = 1024;

/** Like `walk` from 0 to `end`. */
export function skim(state: i32, end: i32): i32 {
  const byNibbles = field(Layout.FILTER_KIND) === Layout.NIBBLE_FILTER;
  // Costs are in units that the lanes walk in the same time, and they are far slower on a wide alphabet.
  const candidateCost = byNibbles ? 40 : 1;
  const stepCost = byNibbles ? 5 : 1;
  if (byNibbles) keepLowBytes(end);
  const firstDeepNode = entry(Layout.FIRST_CHILD, entry(Layout.FIRST_CHILD, 0));
  // A keyword that starts in the last two units runs past the window, where a filter cannot see.
  const limit = end - 2;
  let candidate = -1;
  let at = 0;
  for (let cost = 0; at < limit && cost < at + PATIENCE; cost += stepCost) {
    const node = nodeOf(state);
    const followedFrom = node > 1 ? at - 1 : at;
    if (node < firstDeepNode && followedFrom > candidate) {
      candidate = byNibbles ? nextByNibbles(followedFrom, limit) : nextByPairs(followedFrom, limit);
      cost += candidateCost;
      if (candidate > followedFrom) {
        state = classAt(candidate - 1) < field(Layout.FIRST_WORD_CLASS) ? root : inWord;
        at = candidate;
      }
    }
    state = step(state, classAt(at++));
    record(at, state);
  }
  return walk(state, at, end);
}
