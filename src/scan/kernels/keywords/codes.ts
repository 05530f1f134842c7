/** Writes the window in the forms that the prefilters read. */
import * as Layout from '../../keywords/layout';
import { BYTES, CODES, UNITS } from '../../layout';
import { classAt, field } from './fields';

/** For Teddy: the low byte of each unit, in BYTES. */
export function writeLowBytes(length: i32): void {
  const low = i16x8.splat(0xff);
  for (let at = 0; at < length; at += 16) {
    const first = v128.and(v128.load(at << 1, UNITS), low);
    const second = v128.and(v128.load(at << 1, UNITS + 16), low);
    v128.store(at, i8x16.narrow_i16x8_u(first, second), BYTES);
  }
}

/** @inline */
export function byteCodeOf(classId: i32): i32 {
  return load<u8>(field(Layout.BYTE_CODES) + classId, Layout.CODE_OF_CLASS);
}

/** Copies 32 units from `at` on, if all are ASCII. @inline */
function copyAscii(at: i32, notAscii: v128): bool {
  const a = v128.load(at << 1, UNITS);
  const b = v128.load(at << 1, UNITS + 16);
  const c = v128.load(at << 1, UNITS + 32);
  const d = v128.load(at << 1, UNITS + 48);
  v128.store(at, i8x16.narrow_i16x8_u(a, b), CODES);
  v128.store(at, i8x16.narrow_i16x8_u(c, d), CODES + 16);
  return !v128.any_true(v128.and(v128.or(v128.or(a, b), v128.or(c, d)), notAscii));
}

/** Adds `changes` to the codes from `first` to `first + 15`. A shuffle gives 0 for any other. */
function changeCodes(length: i32, first: i32, changes: v128): void {
  const firsts = i8x16.splat(first as i8);
  let at = 0;
  do {
    const codes = v128.load(at, CODES);
    v128.store(at, i8x16.add(codes, i8x16.swizzle(changes, i8x16.sub(codes, firsts))), CODES);
  } while ((at += 16) < length);
}

/** For hashing: the code of each unit, in CODES. Returns how many units had to be looked up one at a time. */
export function writeCodes(length: i32): i32 {
  const codes = field(Layout.BYTE_CODES);
  if (codes === 0) {
    for (let at = 0; at < length; at++) store<u16>(at << 1, classAt(at), CODES);
    return length;
  }
  const notAscii = i16x8.splat(-0x80);
  let lookedUp = 0;
  let at = 0;
  do {
    if (copyAscii(at, notAscii)) continue;
    for (let unit = at; unit < at + 32; unit++)
      store<u8>(unit, load<u8>(codes + classAt(unit), Layout.CODE_OF_CLASS), CODES);
    lookedUp += 32;
  } while ((at += 32) < length);
  for (let first = 0; first < 0x80; first += 16) {
    const changes = v128.load(codes + first);
    if (v128.any_true(changes)) changeCodes(length, first, changes);
  }
  return lookedUp;
}
