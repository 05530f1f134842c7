/**
 * Each filter gives the first place from `start` on where a keyword may start, judged by three units, or `limit`
 * if there is none before it. Their tables are built in keywords/filters.ts.
 */
import * as Layout from '../../keywords/layout';
import { BYTES, UNITS } from '../../layout';
import { classAt, field } from './machine';

/** `nextByNibbles` reads the window in this form. */
export function keepLowBytes(length: i32): void {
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

/**
 * For small lists, after Hyperscan's Teddy. Keywords are dealt into eight buckets. Shuffles look up the nibbles
 * of three neighbouring units, for sixteen places at once, and a candidate is where a bucket survives all six.
 */
export function nextByNibbles(start: i32, limit: i32): i32 {
  const masks = field(Layout.FILTER_TABLE);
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

/** For wide alphabets. Two classes are hashed to a slot, which says what the third may be. */
export function nextByPairs(start: i32, limit: i32): i32 {
  const table = field(Layout.FILTER_TABLE);
  const shift = clz(field(Layout.FILTER_LENGTH) - 1);
  let pair = (classAt(start) << 16) | classAt(start + 1);
  for (let at = start; at < limit; at++) {
    const third = classAt(at + 2);
    const thirds = load<i32>(table + (((pair * Layout.HASH_MULTIPLIER) >>> shift) << 2));
    if ((thirds >> (third & 31)) & 1) return at;
    pair = (pair << 16) | third;
  }
  return limit;
}
