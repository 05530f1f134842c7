/** Walks only the lines in which a sieve finds a place, each of them once. */
import { RESULTS } from '../../layout';
import { BYTES_WALKED, CANDIDATE_COUNT, TEXT } from '../../lines/layout';
import { nibbleMask, nextPlaces, passesAllColumns, places } from '../probes';
import { finish, report } from './events';
import { judge, lineEnd, lineStart, settledAt } from './line';

let candidateCount = 0;
let bytesWalked = 0;

/** Checks the `places` among the 64 from `start` on, and returns where the search goes on. */
function check(sieve: i32, width: i32, start: i32, end: i32): i32 {
  for (let left = places; left !== 0; left &= left - 1) {
    const place = start + (ctz(left) as i32);
    if (place >= end) break;
    candidateCount++;
    if (!passesAllColumns(sieve, width, place)) continue;
    const first = lineStart(place);
    const verdict = judge(first);
    bytesWalked += settledAt - first;
    const last = lineEnd(max(place, settledAt));
    report(verdict, last);
    return last + 1;
  }
  return start + 64;
}

/** `shuffles` is a constant where this is inlined. @inline */
function skimWith(shuffles: bool, probes: i32, sieve: i32, width: i32, end: i32): void {
  const nibble = nibbleMask(width);
  for (let at = TEXT; at < end;) {
    at = nextPlaces(shuffles, probes, sieve, at, end, nibble);
    if (at < end) at = check(sieve, width, at, end);
  }
}

/** Scans a window of `length` bytes, and returns the number of hits. */
export function skim(length: i32, shuffles: bool, probes: i32, sieve: i32, width: i32): i32 {
  candidateCount = 0;
  bytesWalked = 0;
  if (shuffles) skimWith(true, probes, sieve, width, TEXT + length);
  else skimWith(false, probes, sieve, width, TEXT + length);
  store<i32>(RESULTS + 4 * CANDIDATE_COUNT, candidateCount);
  store<i32>(RESULTS + 4 * BYTES_WALKED, bytesWalked);
  return finish();
}
