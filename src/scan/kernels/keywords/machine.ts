/** Reads the image that was last selected. */
import * as Image from '../../keywords/image-layout';
import { UNITS } from '../../layout';

export let image = 0;
export let classMap = 0;

export function selectImage(address: i32): void {
  image = address;
  classMap = address + Image.CLASS_MAP;
}

/** @inline */
export function field(offset: i32): i32 {
  return load<i32>(image + offset);
}

/** @inline */
export function setField(offset: i32, value: i32): void {
  store<i32>(image + offset, value);
}

/** @inline */
export function entry(array: i32, node: i32): i32 {
  return load<i32>(field(array) + (node << 2));
}

/** @inline */
export function classAt(at: i32): i32 {
  return load<u16>(classMap + ((load<u16>(at << 1, UNITS) as i32) << 1));
}

/** The child of `node` by a class, or 0 if there is none. @inline */
export function childOf(node: i32, classId: i32): i32 {
  const labels = field(Image.LABEL);
  let low = entry(Image.FIRST_CHILD, node);
  let high = entry(Image.FIRST_CHILD, node + 1);
  while (high - low > 8) {
    const middle = (low + high) >> 1;
    const isBefore = (load<u16>(labels + (middle << 1)) as i32) <= classId;
    low = select(middle, low, isBefore);
    high = select(high, middle, isBefore);
  }
  const equal = i16x8.eq(v128.load(labels + (low << 1)), i16x8.splat(classId as i16));
  const child = low + ctz(i16x8.bitmask(equal));
  return child < high ? child : 0;
}
