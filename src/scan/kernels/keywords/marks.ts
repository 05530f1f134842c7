/** MARKS, a set of places as bits. */
import { CANDIDATES, MARKS } from '../../layout';

/** `bit` is 1, or 0 to do nothing without a branch. @inline */
export function mark(place: i32, bit: i32): void {
  store<u8>(place >> 3, (load<u8>(place >> 3, MARKS) as i32) | (bit << (place & 7)), MARKS);
}

/** Lists in CANDIDATES each marked place before `end`, plus `offset`, and returns their number. */
export function listMarks(end: i32, offset: i32): i32 {
  const lastWord = (end >> 6) << 3;
  store<u64>(lastWord, load<u64>(lastWord, MARKS) & (((1 as u64) << end) - 1), MARKS);
  let listed = 0;
  for (let word = 0; word <= lastWord; word += 8) {
    let left = load<u64>(word, MARKS);
    if (left === 0) continue;
    const base = (word << 3) + offset;
    let at = listed;
    listed += (popcnt(left) as i32) << 2;
    // Four at a time, needed or not, since a loop of uneven length would be mispredicted.
    do {
      store<i32>(at, base + (ctz(left) as i32), CANDIDATES);
      store<i32>(at, base + (ctz((left &= left - 1)) as i32), CANDIDATES + 4);
      store<i32>(at, base + (ctz((left &= left - 1)) as i32), CANDIDATES + 8);
      store<i32>(at, base + (ctz((left &= left - 1)) as i32), CANDIDATES + 12);
      left &= left - 1;
    } while ((at += 16) < listed);
  }
  return listed >> 2;
}
