/** Finds the places where a needle may start, from the low bytes of the window. The twin is `ShiftFinder`. */
import { BYTES, EVENTS, RESULTS } from '../../layout';
import { SIFTED_TO } from '../../regex/layout';
import { nibbleMask, nextPlaces, passesAllColumns, places } from '../probes';

/** `shuffles` is a constant where this is inlined. @inline */
function siftWith(shuffles: bool, probes: i32, sieve: i32, width: i32, end: i32, base: i32, most: i32): i32 {
  const nibble = nibbleMask(width);
  let count = 0;
  let at = 0;
  for (; at < end && count < most; at += 64) {
    at = nextPlaces(shuffles, probes, sieve, BYTES + at, BYTES + end, nibble) - BYTES;
    if (at >= end) break;
    for (let left = places; left !== 0; left &= left - 1) {
      const place = at + (ctz(left) as i32);
      if (place < end && passesAllColumns(sieve, width, BYTES + place))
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
export function sift(
  shuffles: bool,
  probes: i32,
  sieve: i32,
  width: i32,
  end: i32,
  base: i32,
  most: i32,
): i32 {
  if (shuffles) return siftWith(true, probes, sieve, width, end, base, most);
  return siftWith(false, probes, sieve, width, end, base, most);
}
