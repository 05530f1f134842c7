/** Reads the `WasmTable` that was last selected. */
import * as Layout from '../../keywords/layout';
import { UNITS } from '../../layout';

export let table = 0;
export let classMap = 0;

export function selectTable(address: i32): void {
  table = address;
  classMap = address + Layout.CLASS_MAP;
}

/** @inline */
export function field(offset: i32): i32 {
  return load<i32>(table + offset);
}

/** @inline */
export function setField(offset: i32, value: i32): void {
  store<i32>(table + offset, value);
}

/** @inline */
export function entry(array: i32, node: i32): i32 {
  return load<i32>(field(array) + (node << 2));
}

/** @inline */
export function classAt(at: i32): i32 {
  return load<u16>(classMap + ((load<u16>(at << 1, UNITS) as i32) << 1));
}

/** @inline */
export function label(node: i32): i32 {
  return load<u16>(field(Layout.LABEL) + (node << 1));
}

/** The child of `node` by a class, or 0 if there is none. @inline */
export function childOf(node: i32, classId: i32): i32 {
  const first = entry(Layout.FIRST_CHILD, node);
  const degree = entry(Layout.FIRST_CHILD, node + 1) - first;
  if (degree <= Layout.FEW_CHILDREN) {
    const labels = v128.load(field(Layout.LABEL) + (first << 1));
    const place = ctz(i16x8.bitmask(i16x8.eq(labels, i16x8.splat(classId as i16))));
    return select(first + place, 0, place < degree);
  }
  const lastSlot = field(Layout.EDGE_LENGTH) - 1;
  let slot = (((node * Layout.HASH_MULTIPLIER) ^ classId) * Layout.HASH_MULTIPLIER) >>> clz(lastSlot);
  let child = entry(Layout.EDGE_TABLE, slot);
  while (child !== 0 && (((child - first) as u32) >= (degree as u32) || label(child) !== classId)) {
    slot = (slot + 1) & lastSlot;
    child = entry(Layout.EDGE_TABLE, slot);
  }
  return child;
}
