/** MARKS, a set of places as bits. */
import { CANDIDATES, MARKS, TRACE } from '../../layout';

/** `bit` is 1, or 0 to do nothing without a branch. @inline */
export function mark(place: i32, bit: i32): void {
  store<u8>(place >> 3, (load<u8>(place >> 3, MARKS) as i32) | (bit << (place & 7)), MARKS);
}

/** Lists in CANDIDATES each marked place before `end`, plus `offset`, and returns their number. */
export function listMarks(end: i32, offset: i32): i32 {
  const lastWord = (end >> 6) << 3;
  store<u64>(lastWord, load<u64>(lastWord, MARKS) & (((1 as u64) << end) - 1), MARKS);
  // The words that have a mark are listed first, since a branch on each word would often be mispredicted.
  let wordsEnd = 0;
  for (let word = 0; word <= lastWord; word += 8) {
    store<i32>(wordsEnd, word, TRACE);
    wordsEnd += i32(load<u64>(word, MARKS) !== 0) << 2;
  }
  let listed = 0;
  for (let next = 0; next < wordsEnd; next += 4) {
    const word = load<i32>(next, TRACE);
    let left = load<u64>(word, MARKS);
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
