/**
 * Finds the places where a needle may start, from the low bytes of the window, after Hyperscan's Teddy. Needles
 * are dealt into eight buckets. A probe looks up both nibbles of one column, for sixteen places at once, and the
 * few places where a bucket survives all probes are then checked against every column. The twin is `ShiftFinder`.
 */
import { BYTES, EVENTS, RESULTS } from '../../layout';
import { COLUMNS, PROBE_BYTES, PROBE_COLUMN, SIFTED_TO } from '../../regex/layout';

/** @inline */
function probe(address: i32, byLow: v128, byHigh: v128, nibble: v128): v128 {
  const bytes = v128.load(address, BYTES);
  return v128.and(
    i8x16.swizzle(byLow, v128.and(bytes, nibble)),
    i8x16.swizzle(byHigh, v128.and(i16x8.shr_u(bytes, 4), nibble)),
  );
}

/** @inline */
function passesAllColumns(sieve: i32, width: i32, at: i32): bool {
  let buckets = 0xff;
  for (let column = 0; column < width && buckets !== 0; column++) {
    buckets &= load<u8>(sieve + (column << 8) + (load<u8>(at + column, BYTES) as i32), COLUMNS) as i32;
  }
  return buckets !== 0;
}

/** `probes` is a constant where this is inlined. @inline */
function siftWith(probes: i32, sieve: i32, width: i32, end: i32, base: i32, most: i32): i32 {
  const low0 = v128.load(sieve),
    high0 = v128.load(sieve, 16),
    column0 = load<i32>(sieve, PROBE_COLUMN);
  const low1 = v128.load(sieve, PROBE_BYTES),
    high1 = v128.load(sieve, PROBE_BYTES + 16),
    column1 = load<i32>(sieve, PROBE_BYTES + PROBE_COLUMN);
  const low2 = v128.load(sieve, 2 * PROBE_BYTES),
    high2 = v128.load(sieve, 2 * PROBE_BYTES + 16),
    column2 = load<i32>(sieve, 2 * PROBE_BYTES + PROBE_COLUMN);
  const low3 = v128.load(sieve, 3 * PROBE_BYTES),
    high3 = v128.load(sieve, 3 * PROBE_BYTES + 16),
    column3 = load<i32>(sieve, 3 * PROBE_BYTES + PROBE_COLUMN);
  // V8 would rebuild a constant vector in each round of the loop, but keeps one that depends on an argument.
  const nibble = i8x16.splat((15 | (width >> 8)) as i8);
  let count = 0;
  let at = 0;
  for (; at < end && count < most; at += 16) {
    let alive = probe(at + column0, low0, high0, nibble);
    if (probes > 1) alive = v128.and(alive, probe(at + column1, low1, high1, nibble));
    if (probes > 2) alive = v128.and(alive, probe(at + column2, low2, high2, nibble));
    if (probes > 3) alive = v128.and(alive, probe(at + column3, low3, high3, nibble));
    if (!v128.any_true(alive)) continue;
    for (let places = i8x16.bitmask(i8x16.eq(alive, i8x16.splat(0))) ^ 0xffff; places; places &= places - 1) {
      const place = at + ctz(places);
      if (place < end && passesAllColumns(sieve, width, place))
        store<i32>(count++ << 2, base + place, EVENTS);
    }
  }
  store<i32>(RESULTS + 4 * SIFTED_TO, base + min(at, end));
  return count;
}

/**
 * Puts the candidates before `end` in EVENTS, as positions in the text, where the window begins at `base`.
 * Returns their number, and stops soon after it has reached `most`.
 */
export function sift(sieve: i32, probes: i32, width: i32, end: i32, base: i32, most: i32): i32 {
  if (probes === 1) return siftWith(1, sieve, width, end, base, most);
  if (probes === 2) return siftWith(2, sieve, width, end, base, most);
  if (probes === 3) return siftWith(3, sieve, width, end, base, most);
  return siftWith(4, sieve, width, end, base, most);
}
