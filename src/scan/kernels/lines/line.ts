/** One line at a time. The window has a line feed at both ends, so no loop here needs a bound. */
import { COLUMN_OF_BYTE, FIRST_ROW, TEXT, UNKNOWN } from '../../lines/layout';
import { workOut } from './env';
import { table } from './verdicts';

/** The address of the byte that settled the last verdict. */
export let settledAt = 0;
/** The state before that byte. */
let lastState = 0;

/** @inline */
export function follow(state: i32, byte: i32): i32 {
  return load<i32>(state + ((load<u8>(byte, COLUMN_OF_BYTE) as i32) << 2));
}

/** @inline */
export function lineFeedsAt(at: i32): i32 {
  return i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(0x0a)));
}

/** The start of the line that has `inside` in it or at its end. @inline */
export function lineStart(inside: i32): i32 {
  let at = inside - 16;
  while (lineFeedsAt(at) === 0) at -= 16;
  return at + 32 - clz(lineFeedsAt(at));
}

/** @inline */
export function lineEnd(inside: i32): i32 {
  let at = inside;
  while (lineFeedsAt(at) === 0) at += 16;
  return at + ctz(lineFeedsAt(at));
}

function judgeFrom(from: i32, start: i32): i32 {
  const firstRow = table + FIRST_ROW;
  let state = from;
  let at = start;
  let verdict = UNKNOWN;
  while (verdict === UNKNOWN) {
    let next = follow(state, load<u8>(at));
    for (; next >= firstRow; next = follow(state, load<u8>(++at))) state = next;
    verdict = load<i32>(next - 4);
    if (verdict === UNKNOWN) workOut(state, load<u8>(at));
  }
  settledAt = at;
  lastState = state;
  return verdict;
}

/** The verdict on the line that begins at `start`, never `UNKNOWN`. @inline */
export function judge(start: i32): i32 {
  return judgeFrom(table + FIRST_ROW, start);
}

/** For a window that is `length` bytes of one line: the verdict, or else the state that it leads to from `state`. */
export function judgePiece(state: i32, length: i32): i32 {
  const verdict = judgeFrom(state, TEXT);
  return settledAt < TEXT + length ? verdict : lastState;
}
