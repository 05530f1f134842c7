/** One step of the machine whose image was last selected. Its twin is in keywords/table.ts. */
import * as Image from '../../keywords/image-layout';
import { UNITS } from '../../layout';

export let image = 0;
export let classMap = 0;
export let firstHitState = 0;
export let firstCompactState = 0;

export function select(address: i32): void {
  image = address;
  classMap = address + Image.CLASS_MAP;
  firstHitState = field(Image.FIRST_HIT_STATE);
  firstCompactState = field(Image.FIRST_COMPACT_STATE);
}

/** @inline */
export function field(offset: i32): i32 {
  return load<i32>(image + offset);
}

/** @inline */
function entry(array: i32, node: i32): i32 {
  return load<i32>(field(array) + (node << 2));
}

/** @inline */
export function classAt(at: i32): i32 {
  return load<u16>(classMap + ((load<u16>(at << 1, UNITS) as i32) << 1));
}

export function stateOf(node: i32): i32 {
  return node < field(Image.ROW_COUNT) ? entry(Image.STATE_OF_NODE, node) : firstCompactState + node;
}

export function nodeOf(state: i32): i32 {
  return state < firstCompactState ? load<i32>(state - 8) : state - firstCompactState;
}

/** @inline */
export function hitOf(state: i32): i32 {
  return state < firstCompactState ? load<i32>(state - 4) : entry(Image.FIRST_HIT, state - firstCompactState);
}

/** Searches the children, and follows links until an edge fits or a node has a row. @inline */
export function stepCompact(state: i32, classId: i32): i32 {
  const links = classId < field(Image.FIRST_WORD_CLASS) ? Image.LINK_BEFORE_NON_WORD : Image.LINK;
  const labels = field(Image.LABEL);
  let node = state - firstCompactState;
  do {
    let low = entry(Image.FIRST_CHILD, node);
    let high = entry(Image.FIRST_CHILD, node + 1);
    while (high - low > 8) {
      const middle = (low + high) >> 1;
      if ((load<u16>(labels + (middle << 1)) as i32) <= classId) low = middle;
      else high = middle;
    }
    const equal = i16x8.eq(v128.load(labels + (low << 1)), i16x8.splat(classId as i16));
    const child = low + ctz(i16x8.bitmask(equal));
    if (child < high) return firstCompactState + child;
    node = entry(links, node);
  } while (node >= field(Image.ROW_COUNT));
  return load<i32>(entry(Image.STATE_OF_NODE, node) + (classId << 2));
}

/** @inline */
export function step(state: i32, classId: i32): i32 {
  return state < firstCompactState ? load<i32>(state + (classId << 2)) : stepCompact(state, classId);
}
