/**
 * A copy of one table's class map, as bytes and at a fixed address. Reading a class from it takes one instruction
 * and no register, where the table's own map takes two and one.
 */
import * as Layout from '../../keywords/layout';
import { BYTE_CLASSES } from '../../layout';
import { classMap, field, table } from './fields';

/** The copy costs about as much as it saves on this many units. */
const WORTH_COPYING = 16000;

let owner = 0;

export function forgetByteClasses(): void {
  owner = 0;
}

/** Whether the copy is that of the selected table, after making it if `length` units repay that. */
export function hasByteClasses(length: i32): bool {
  if (owner !== table && length >= WORTH_COPYING && field(Layout.CLASS_COUNT) <= 0x100) {
    for (let unit = 0; unit < 0x10000; unit += 16) {
      const wide = classMap + (unit << 1);
      v128.store(unit, i8x16.narrow_i16x8_u(v128.load(wide), v128.load(wide, 16)), BYTE_CLASSES);
    }
    owner = table;
  }
  return owner === table;
}
