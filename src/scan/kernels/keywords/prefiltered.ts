/**
 * A prefiltered scan. A *separator* is a unit that is in no keyword, so no hit and no state reaches across it. The
 * threads search the window between its first and its last separator, and the automaton walks the two ends.
 */
import * as Layout from '../../keywords/layout';
import { CANDIDATES, THREADS } from '../../layout';
import { writeCodes } from './codes';
import { listCandidates, startAtPrefixes } from './hashed';
import { walk } from './lanes';
import { classAt, field } from './fields';
import { root } from './rows';
import { recordHits, runThreads } from './threads';

/** What else takes about as long as a step of a thread. */
const LOOK_UPS_PER_STEP = 10;
const CANDIDATES_PER_STEP = 2;

/** @inline */
function isSeparator(at: i32): bool {
  return classAt(at) === 0 || classAt(at) === field(Layout.FIRST_WORD_CLASS);
}

/** Starts a thread at the root for each of Teddy's `count` candidates from 1 up to `end`, and runs them. */
function searchByTeddy(count: i32, end: i32, budget: i32): bool {
  let thread = THREADS;
  for (let i = 0; i < count; i++) {
    const start = load<i32>(i << 2, CANDIDATES);
    if (start === 0 || start >= end) continue;
    store<i32>(thread, start);
    store<i32>(thread, field(Layout.RECORDS), 4);
    thread += 8;
  }
  return runThreads(thread, 0, end, budget);
}

function searchByHashing(end: i32, budget: i32): bool {
  const lookUps = writeCodes(end + 1);
  const count = listCandidates(end);
  const left = budget - lookUps / LOOK_UPS_PER_STEP - count / CANDIDATES_PER_STEP;
  if (left < 0 || count > Layout.MOST_THREADS) return false;
  return runThreads(startAtPrefixes(count), field(Layout.PREFIX_LENGTH), end, left);
}

/** Like `walk` from 0 to `length`, but if that takes more than `budget` steps it records nothing and gives up. */
export function walkPrefiltered(state: i32, length: i32, budget: i32, candidateCount: i32): i32 {
  let first = 0;
  let last = length - 1;
  while (first < last && !isSeparator(first)) first++;
  while (first < last && !isSeparator(last)) last--;
  if (2 * (last - first) <= length) return Layout.GAVE_UP;

  const isDone =
    candidateCount === Layout.BY_HASHING
      ? searchByHashing(last, budget)
      : searchByTeddy(candidateCount, last, budget);
  if (!isDone) return Layout.GAVE_UP;
  walk(state, 0, first);
  recordHits(first + 1, last);
  return walk(root, last, length);
}
