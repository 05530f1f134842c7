/**
 * Runs a sieve on bytes. A few columns are probed for 64 places at once, and the rare places that survive are
 * checked against every column.
 *
 * A probe is either one masked comparison, or as in Hyperscan's Teddy two shuffles, which look up the nibbles of a
 * byte and give the buckets of needles that allow it.
 */
import { COLUMNS, PROBE_BYTES, PROBE_COLUMN } from '../regex/layout';

/** V8 would rebuild a constant vector in each round of a loop, but keeps one that depends on an argument. @inline */
export function nibbleMask(width: i32): v128 {
  return i8x16.splat((15 | (width >> 8)) as i8);
}

/** Not zero in each of sixteen places that pass. @inline */
function probe(shuffles: bool, bytes: v128, first: v128, second: v128, nibble: v128): v128 {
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

/** After `nextPlaces`: a bit for each of the 64 places from its result on that passes all probes. */
export let places: u64 = 0;

/** Goes on from the address `from`, 64 places at a time, until some pass or it has reached `end`. @inline */
export function nextPlaces(shuffles: bool, probes: i32, sieve: i32, from: i32, end: i32, nibble: v128): i32 {
  let at = from;
  for (; at < end; at += 64) {
    let a = i8x16.splat(-1),
      b = a,
      c = a,
      d = a;
    for (let record = sieve; record < sieve + probes * PROBE_BYTES; record += PROBE_BYTES) {
      const first = v128.load(record);
      const second = v128.load(record, 16);
      const address = at + load<i32>(record, PROBE_COLUMN);
      a = v128.and(a, probe(shuffles, v128.load(address), first, second, nibble));
      b = v128.and(b, probe(shuffles, v128.load(address, 16), first, second, nibble));
      c = v128.and(c, probe(shuffles, v128.load(address, 32), first, second, nibble));
      d = v128.and(d, probe(shuffles, v128.load(address, 48), first, second, nibble));
    }
    if (!v128.any_true(v128.or(v128.or(a, b), v128.or(c, d)))) continue;
    places = placesIn(a) | (placesIn(b) << 16) | (placesIn(c) << 32) | (placesIn(d) << 48);
    break;
  }
  return at;
}

/** @inline */
export function passesAllColumns(sieve: i32, width: i32, at: i32): bool {
  let buckets = 0xff;
  for (let column = 0; column < width && buckets !== 0; column++) {
    buckets &= load<u8>(sieve + (column << 8) + (load<u8>(at + column) as i32), COLUMNS) as i32;
  }
  return buckets !== 0;
}
