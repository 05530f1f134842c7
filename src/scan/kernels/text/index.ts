/** Kernels that prepare a window of text. The JavaScript fallback of `decodeUtf8` is in core/utf8.ts. */
import { BYTES, FORMS, OFFSETS, UNITS } from '../../layout';

function emit(count: i32, unit: i32, offset: i32): void {
  store<u16>(count << 1, unit, UNITS);
  store<u16>(count << 1, offset, OFFSETS);
}

/** Decodes `length` bytes of BYTES into UNITS and OFFSETS, and returns the number of units. */
export function decodeUtf8(length: i32): i32 {
  // Zeros end a sequence that the window cuts short.
  v128.store(length, i8x16.splat(0), BYTES);
  const firstEight = i16x8(0, 1, 2, 3, 4, 5, 6, 7);
  const secondEight = i16x8(8, 9, 10, 11, 12, 13, 14, 15);
  let count = 0;
  let at = 0;
  while (at < length) {
    // Widen sixteen bytes as if they were ASCII, and keep as many as are.
    const bytes = v128.load(at, BYTES);
    const offset = i16x8.splat(at as i16);
    v128.store(count << 1, i16x8.extend_low_i8x16_u(bytes), UNITS);
    v128.store(count << 1, i16x8.extend_high_i8x16_u(bytes), UNITS + 16);
    v128.store(count << 1, i16x8.add(offset, firstEight), OFFSETS);
    v128.store(count << 1, i16x8.add(offset, secondEight), OFFSETS + 16);
    const wide = i8x16.bitmask(bytes);
    if (wide === 0) {
      at += 16;
      count += 16;
      continue;
    }
    at += ctz(wide);
    count += ctz(wide);

    for (let word = load<i32>(at, BYTES); word & 0x80; word = load<i32>(at, BYTES)) {
      const two = ((word & 0x1f) << 6) | ((word >> 8) & 0x3f);
      if ((word & 0xc0e0) === 0x80c0 && two >= 0x80) {
        emit(count++, two, at);
        at += 2;
        continue;
      }
      const three = ((word & 0x0f) << 12) | ((word >> 2) & 0xfc0) | ((word >> 16) & 0x3f);
      if ((word & 0xc0c0f0) === 0x8080e0 && three >= 0x800 && three >> 11 !== 0x1b) {
        emit(count++, three, at);
        at += 3;
        continue;
      }
      const astral = ((three << 6) | ((word >> 24) & 0x3f)) - 0x10000;
      if ((word & 0xc0c0c0f8) === 0x808080f0 && (astral as u32) < 0x100000) {
        emit(count++, 0xd800 | (astral >> 10), at);
        emit(count++, 0xdc00 | (astral & 0x3ff), at);
        at += 4;
      } else {
        emit(count++, 0xdc00 | (word & 0xff), at++);
      }
    }
  }
  count -= at - length;
  store<u16>(count << 1, length, OFFSETS);
  return count;
}

/** The place of the first high surrogate in UNITS from `start` on, or `length` if there is none before it. */
export function nextHighSurrogate(start: i32, length: i32): i32 {
  const kindBits = i16x8.splat(0xfc00 as i16);
  const high = i16x8.splat(0xd800 as i16);
  for (let at = start; at < length; at += 8) {
    const found = i16x8.eq(v128.and(v128.load(at << 1, UNITS), kindBits), high);
    if (v128.any_true(found)) return min(at + ctz(i16x8.bitmask(found)), length);
  }
  return length;
}

/** @inline */
function formAt(address: i32): i32 {
  return load<u16>((load<u16>(address, UNITS) as i32) << 1, FORMS);
}

/**
 * Swaps each unit from `start` on for its form. ASCII is its own. Returns `end`, or the first place whose unit has none
 * in FORMS, or would change and comes before one that has none: that may be a mark, which needs the original.
 */
export function swapForms(start: i32, end: i32): i32 {
  const highBits = i16x8.splat(0xff80 as i16);
  let at = start << 1;
  do {
    const units = v128.or(v128.load(at, UNITS), v128.load(at, UNITS + 16));
    if (!v128.any_true(v128.and(units, highBits))) continue;
    for (let address = at; address < at + 32; address += 2) {
      const form = formAt(address);
      if (form === (load<u16>(address, UNITS) as i32)) continue;
      if (address >= end << 1 || form === 0 || formAt(address + 2) === 0) return min(address >> 1, end);
      store<u16>(address, form, UNITS);
    }
  } while ((at += 32) < end << 1);
  return end;
}
