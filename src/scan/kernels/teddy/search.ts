/**
 * Teddy's inner loop. A few columns are tested against their masks for 64 places at once, and the rare places that
 * survive are checked against every column.
 *
 * A mask is applied either by one comparison, or by two shuffles, which look up the nibbles of a byte and give the
 * buckets that allow it.
 */
import { COLUMNS, MASK_BYTES, MASK_COLUMN, MASK_COUNT, USES_SHUFFLES, WIDTH } from '../../teddy/layout';

/** @inline */
export function usesShuffles(table: i32): bool {
  return load<u8>(table, USES_SHUFFLES) !== 0;
}

/** V8 would rebuild a constant vector in each round of a loop, but keeps one that depends on memory. @inline */
export function nibbleMask(table: i32): v128 {
  return i8x16.splat(15 | load<i8>(table, USES_SHUFFLES));
}

/** Not zero in each of sixteen places that pass. @inline */
function applyMask(shuffles: bool, bytes: v128, first: v128, second: v128, nibble: v128): v128 {
  if (!shuffles) return i8x16.eq(v128.and(bytes, first), second);
  return v128.and(
    i8x16.swizzle(first, v128.and(bytes, nibble)),
    i8x16.swizzle(second, v128.and(i16x8.shr_u(bytes, 4), nibble)),
  );
}

/** A bit for each byte that is not zero. @inline */
function placesIn(alive: v128): u64 {
  return (i8x16.bitmask(i8x16.eq(alive, i8x16.splat(0))) ^ 0xffff) as u64;
}

/** After `nextPlaces`: a bit for each of the 64 places from its result on that passes all masks. */
export let places: u64 = 0;

/** Goes on from the address `from`, 64 places at a time, until some pass or it has reached `end`. @inline */
export function nextPlaces(shuffles: bool, table: i32, from: i32, end: i32, nibble: v128): i32 {
  const masksEnd = table + (load<u8>(table, MASK_COUNT) as i32) * MASK_BYTES;
  let at = from;
  for (; at < end; at += 64) {
    let a = i8x16.splat(-1),
      b = a,
      c = a,
      d = a;
    for (let mask = table; mask < masksEnd; mask += MASK_BYTES) {
      const first = v128.load(mask);
      const second = v128.load(mask, 16);
      const address = at + (load<u8>(mask, MASK_COLUMN) as i32);
      a = v128.and(a, applyMask(shuffles, v128.load(address), first, second, nibble));
      b = v128.and(b, applyMask(shuffles, v128.load(address, 16), first, second, nibble));
      c = v128.and(c, applyMask(shuffles, v128.load(address, 32), first, second, nibble));
      d = v128.and(d, applyMask(shuffles, v128.load(address, 48), first, second, nibble));
    }
    if (!v128.any_true(v128.or(v128.or(a, b), v128.or(c, d)))) continue;
    places = placesIn(a) | (placesIn(b) << 16) | (placesIn(c) << 32) | (placesIn(d) << 48);
    break;
  }
  return at;
}

/** @inline */
export function passesAllColumns(table: i32, at: i32): bool {
  const width = load<u8>(table, WIDTH) as i32;
  let buckets = 0xff;
  for (let column = 0; column < width && buckets !== 0; column++) {
    buckets &= load<u8>(table + (column << 8) + (load<u8>(at + column) as i32), COLUMNS) as i32;
  }
  return buckets !== 0;
}
