/** A prefiltered scan: it walks only the lines in which Teddy finds a candidate, each of them once. */
import { RESULTS } from '../../layout';
import { BYTES_WALKED, CANDIDATE_COUNT, TEXT } from '../../lines/layout';
import { nextPlaces, nibbleMask, passesAllColumns, places, usesShuffles } from '../teddy/search';
import { finish, report } from './verdicts';
import { judge, lineEnd, lineStart, settledAt } from './line';

let candidateCount = 0;
let bytesWalked = 0;

/** Checks the `places` among the 64 from `start` on, and returns where the search goes on. */
function check(teddy: i32, start: i32, end: i32): i32 {
  for (let left = places; left !== 0; left &= left - 1) {
    const place = start + (ctz(left) as i32);
    if (place >= end) break;
    candidateCount++;
    if (!passesAllColumns(teddy, place)) continue;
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
function scanWith(shuffles: bool, teddy: i32, end: i32): void {
  const nibble = nibbleMask(teddy);
  for (let at = TEXT; at < end;) {
    at = nextPlaces(shuffles, teddy, at, end, nibble);
    if (at < end) at = check(teddy, at, end);
  }
}

/** Scans a window of `length` bytes with the Teddy table at `teddy`, and returns the number of hits. */
export function scanPrefiltered(length: i32, teddy: i32): i32 {
  candidateCount = 0;
  bytesWalked = 0;
  if (usesShuffles(teddy)) scanWith(true, teddy, TEXT + length);
  else scanWith(false, teddy, TEXT + length);
  store<i32>(RESULTS + 4 * CANDIDATE_COUNT, candidateCount);
  store<i32>(RESULTS + 4 * BYTES_WALKED, bytesWalked);
  return finish();
}
