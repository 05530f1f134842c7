/**
 * The filter for small lists, after Hyperscan's Teddy. Keywords are dealt into eight buckets. Shuffles look up
 * the nibbles of three neighbouring units, for sixteen places at once, and a place where one bucket survives
 * all six lookups may start a keyword. The machine runs only from such a place until it is back at a root,
 * so no unit is walked twice.
 */
import * as Image from '../../keywords/image-layout';
import { BYTES, UNITS } from '../../layout';
import { record } from './events';
import { walk } from './lanes';
import { classAt, field, image } from './machine';
import { inWord, root, step } from './rows';

/** What a candidate and a single step cost, in units that the lanes walk in the same time. */
const CANDIDATE_COST = 40;
const STEP_COST = 5;
/** How far the filter may fall behind the lanes before it hands them the rest of the window. */
const PATIENCE = 1024;

function keepLowBytes(length: i32): void {
  const low = i16x8.splat(0xff);
  for (let at = 0; at < length; at += 16) {
    const first = v128.and(v128.load(at << 1, UNITS), low);
    const second = v128.and(v128.load(at << 1, UNITS + 16), low);
    v128.store(at, i8x16.narrow_i16x8_u(first, second), BYTES);
  }
}

/** @inline */
function buckets(bytes: v128, byLow: v128, byHigh: v128, nibble: v128): v128 {
  return v128.and(
    i8x16.swizzle(byLow, v128.and(bytes, nibble)),
    i8x16.swizzle(byHigh, v128.and(i16x8.shr_u(bytes, 4), nibble)),
  );
}

/** The first place from `start` on where a keyword may start, or `limit`. */
function nextCandidate(start: i32, limit: i32): i32 {
  const masks = image + Image.FILTER_MASKS;
  const low0 = v128.load(masks),
    high0 = v128.load(masks, 16);
  const low1 = v128.load(masks, 32),
    high1 = v128.load(masks, 48);
  const low2 = v128.load(masks, 64),
    high2 = v128.load(masks, 80);
  const nibble = v128.load(masks, 96);
  for (let at = start; at < limit; at += 16) {
    const alive = v128.and(
      v128.and(
        buckets(v128.load(at, BYTES), low0, high0, nibble),
        buckets(v128.load(at, BYTES + 1), low1, high1, nibble),
      ),
      buckets(v128.load(at, BYTES + 2), low2, high2, nibble),
    );
    if (v128.any_true(alive)) return min(at + ctz(~i8x16.bitmask(i8x16.eq(alive, i8x16.splat(0)))), limit);
  }
  return limit;
}

/** Like `walk` from 0 to `end`, but skips what the filter rules out. */
export function skim(state: i32, end: i32): i32 {
  keepLowBytes(end);
  // A keyword that starts in the last two units runs past the window, where the filter cannot see.
  const limit = end - 2;
  let at = 0;
  for (let cost = 0; at < limit && cost < at + PATIENCE; cost += STEP_COST) {
    if (state <= inWord) {
      const candidate = nextCandidate(at, limit);
      if (candidate > at) {
        state = classAt(candidate - 1) < field(Image.FIRST_WORD_CLASS) ? root : inWord;
      }
      at = candidate;
      cost += CANDIDATE_COST;
    }
    state = step(state, classAt(at++));
    record(at, state);
  }
  return walk(state, at, end);
}
