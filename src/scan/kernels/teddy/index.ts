/** Lists Teddy's candidates in a window of low bytes. `Teddy.find` describes the arguments. */
import { BYTES, RESULTS } from '../../layout';
import { nextPlaces, nibbleMask, passesAllColumns, places, usesShuffles } from './search';

/** `shuffles` is a constant where this is inlined. @inline */
function findWith(shuffles: bool, table: i32, length: i32, base: i32, most: i32, list: i32): i32 {
  const nibble = nibbleMask(table);
  let count = 0;
  let at = 0;
  for (; at < length && count < most; at += 64) {
    at = nextPlaces(shuffles, table, BYTES + at, BYTES + length, nibble) - BYTES;
    if (at >= length) break;
    for (let left = places; left !== 0; left &= left - 1) {
      const place = at + (ctz(left) as i32);
      if (place < length && passesAllColumns(table, BYTES + place))
        store<i32>(list + (count++ << 2), base + place);
    }
  }
  store<i32>(RESULTS, base + min(at, length));
  return count;
}

export function findCandidates(table: i32, length: i32, base: i32, most: i32, list: i32): i32 {
  if (usesShuffles(table)) return findWith(true, table, length, base, most, list);
  return findWith(false, table, length, base, most, list);
}
