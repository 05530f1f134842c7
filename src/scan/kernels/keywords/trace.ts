/** Finds the states in the trace that are above `plain`, 64 at a time. */
import { TRACE } from '../../layout';

/** @inline */
function sixteenFlags(address: i32, plain: v128): u64 {
  const first = i16x8.narrow_i32x4_s(
    i32x4.gt_s(v128.load(address, TRACE), plain),
    i32x4.gt_s(v128.load(address, TRACE + 16), plain),
  );
  const second = i16x8.narrow_i32x4_s(
    i32x4.gt_s(v128.load(address, TRACE + 32), plain),
    i32x4.gt_s(v128.load(address, TRACE + 48), plain),
  );
  return i8x16.bitmask(i8x16.narrow_i16x8_s(first, second)) as u32 as u64;
}

/** A bit for each of the 64 states from `group` on. @inline */
export function flagsOf(group: i32, plain: v128): u64 {
  const address = group << 2;
  return (
    sixteenFlags(address, plain) |
    (sixteenFlags(address + 64, plain) << 16) |
    (sixteenFlags(address + 128, plain) << 32) |
    (sixteenFlags(address + 192, plain) << 48)
  );
}

/** @inline */
function greatestOfSixteen(address: i32): v128 {
  return i32x4.max_s(
    i32x4.max_s(v128.load(address, TRACE), v128.load(address, TRACE + 16)),
    i32x4.max_s(v128.load(address, TRACE + 32), v128.load(address, TRACE + 48)),
  );
}

/** Whether `flagsOf` would give any bit, at half its cost. @inline */
export function hasFlags(group: i32, plain: v128): bool {
  const address = group << 2;
  const greatest = i32x4.max_s(
    i32x4.max_s(greatestOfSixteen(address), greatestOfSixteen(address + 64)),
    i32x4.max_s(greatestOfSixteen(address + 128), greatestOfSixteen(address + 192)),
  );
  return v128.any_true(i32x4.gt_s(greatest, plain));
}
