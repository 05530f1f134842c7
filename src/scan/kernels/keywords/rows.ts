/**
 * Dense rows, made for a node when a text first reaches it. A text visits a small part of a large machine, and
 * this keeps that part together in the cache.
 *
 * A row is its node, the node's first hit, and the next state for each class. A state is the address of its
 * row's first class, so a step is one load. Rows without hits fill the space from below, the two roots first,
 * and rows with hits from above, so one compare finds a hit. The topmost row is `unknown`, the state in a cell
 * that has not been worked out. It leads on as the root does. A node without a row has the state
 * `rowsEnd + node`, which no cell may hold.
 */
import * as Layout from '../../keywords/layout';
import { childOf, entry, field, label, selectTable, setField } from './fields';

const HEADER_BYTES = 8;
/** Writing this many bytes of a row costs about as much as one step without it. */
const BYTES_PER_VISIT = 512;
const ROOT = 0;
const IN_WORD = 1;

export let root = 0;
export let inWord = 0;
export let unknown = 0;
let rowsEnd = 0;
let rowBytes = 0;

export function selectRows(table: i32): void {
  selectTable(table);
  rowBytes = HEADER_BYTES + (field(Layout.CLASS_COUNT) << 2);
  rowsEnd = field(Layout.ROWS_END);
  root = field(Layout.ROWS_START) + HEADER_BYTES;
  inWord = root + rowBytes;
  unknown = rowsEnd - rowBytes + HEADER_BYTES;
}

export function clearRows(): void {
  memory.fill(field(Layout.STATE_OF_NODE), 0, field(Layout.NODE_COUNT) << 2);
  setField(Layout.NEXT_PLAIN_STATE, root);
  setField(Layout.FIRST_HIT_STATE, unknown);
  setField(Layout.STEPS_WITHOUT_ROOM, 0);
  for (let at = unknown; at < rowsEnd; at += 4) store<i32>(at, unknown);
  addRow(ROOT);
  addRow(IN_WORD);
}

/** Whether the rows are full and have lately served so badly that making new ones would repay itself. */
export function areRowsStale(): bool {
  return field(Layout.STEPS_WITHOUT_ROOM) > ((rowsEnd - root) >> 2) + field(Layout.NODE_COUNT);
}

/** @inline */
export function nodeOf(state: i32): i32 {
  return state < rowsEnd ? load<i32>(state - 8) : state - rowsEnd;
}

/** @inline */
export function hitOfRow(state: i32): i32 {
  return load<i32>(state - 4);
}

/** @inline */
export function hitOf(state: i32): i32 {
  return state < rowsEnd ? hitOfRow(state) : entry(Layout.FIRST_HIT, state - rowsEnd);
}

/** A node leads where its failure link does, except along its own edges, so it starts with what that row knows. */
function addRow(node: i32): i32 {
  const hit = entry(Layout.FIRST_HIT, node);
  const state = hit < 0 ? field(Layout.NEXT_PLAIN_STATE) : field(Layout.FIRST_HIT_STATE) - rowBytes;
  if (hit < 0) setField(Layout.NEXT_PLAIN_STATE, state + rowBytes);
  else setField(Layout.FIRST_HIT_STATE, state);
  store<i32>(state - 8, node);
  store<i32>(state - 4, hit);

  const link = entry(Layout.LINK, node);
  const isOnlyLink = node > IN_WORD && link === entry(Layout.LINK_BEFORE_NON_WORD, node);
  const inherited = isOnlyLink ? entry(Layout.STATE_OF_NODE, link) : 0;
  if (inherited <= 0) {
    for (let at = 0; at < rowBytes - HEADER_BYTES; at += 4) store<i32>(state + at, unknown);
  } else {
    memory.copy(state, inherited, rowBytes - HEADER_BYTES);
    for (let child = entry(Layout.FIRST_CHILD, node); child < entry(Layout.FIRST_CHILD, node + 1); child++) {
      store<i32>(state + (label(child) << 2), unknown);
    }
  }
  store<i32>(field(Layout.STATE_OF_NODE) + (node << 2), state);
  return state;
}

/** A wide row must be earned. Until then STATE_OF_NODE counts the node's visits, downward from zero. @inline */
export function stateOf(node: i32): i32 {
  const state = entry(Layout.STATE_OF_NODE, node);
  if (state > 0) return state;
  if (-state < rowBytes / BYTES_PER_VISIT) store<i32>(field(Layout.STATE_OF_NODE) + (node << 2), state - 1);
  else if (field(Layout.NEXT_PLAIN_STATE) < field(Layout.FIRST_HIT_STATE)) return addRow(node);
  else setField(Layout.STEPS_WITHOUT_ROOM, field(Layout.STEPS_WITHOUT_ROOM) + 1);
  return rowsEnd + node;
}

/** Follows the failure links until an edge fits. Each one followed leaves a shallower node, so a scan stays linear. */
function followLinks(start: i32, classId: i32): i32 {
  const isWord = classId >= field(Layout.FIRST_WORD_CLASS);
  const links = isWord ? Layout.LINK : Layout.LINK_BEFORE_NON_WORD;
  for (let node = start; ;) {
    const child = childOf(node, classId);
    if (child !== 0) return stateOf(child);
    if (node <= IN_WORD) break;
    node = entry(links, node);
    const row = entry(Layout.STATE_OF_NODE, node);
    if (row > 0 && load<i32>(row + (classId << 2)) !== unknown) return load<i32>(row + (classId << 2));
  }
  return isWord ? inWord : root;
}

function workOut(state: i32, classId: i32): i32 {
  const next = followLinks(nodeOf(state), classId);
  if (state < rowsEnd && next < rowsEnd) {
    store<i32>(state + (classId << 2), next);
    if (state === root) store<i32>(unknown + (classId << 2), next);
  }
  return next;
}

/** The true next state, never `unknown`. @inline */
export function step(state: i32, classId: i32): i32 {
  const next = state < rowsEnd ? load<i32>(state + (classId << 2)) : unknown;
  return next !== unknown ? next : workOut(state, classId);
}
