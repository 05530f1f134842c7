/**
 * Builds a trie straight from the bytes of a list, in which a line feed ends each keyword. It only has to tell whether
 * some keyword starts at a place, so a keyword's node is a leaf, and longer keywords through it are left out.
 *
 * A node is a record of sixteen bytes: twelve labels, and the address of its children, which lie side by side. A leaf
 * has the address 0. A node with more children has their number in place of the labels, 1 added to the address, and
 * its labels after the children.
 */
import * as Layout from '../../keywords/layout';
import { TRACE } from '../../layout';
import { field, setField } from '../keywords/fields';

export const CHILDREN = 12;
const MOST_LABELS = 12;
const LF = 0x0a;

/** Until a record is built, it holds the first of a chain of keywords, and the byte that leads to it. */
const OWN_LABEL = 4;
/** A keyword is its address and the next in its chain. */
const NEXT = 4;
/** For each byte, the latest record that it leads to. */
const RECORD_OF_BYTE = TRACE;

/** Where the next record goes. */
let free = 0;
/** The end of a list with the address of a keyword and a record for each node at the depth of a prefix. */
export let prefixesEnd = 0;

/** Deals the keywords of a chain to new records by their byte at `depth`. */
function addChildren(chain: i32, depth: i32): void {
  const children = free;
  for (let keyword = chain; keyword !== 0;) {
    const byte = load<u8>(load<i32>(keyword) + depth) as i32;
    let child = load<i32>(byte << 2, RECORD_OF_BYTE);
    if (child < children) {
      store<i32>(byte << 2, (child = free), RECORD_OF_BYTE);
      store<i32>(child, 0);
      store<u8>(child, byte, OWN_LABEL);
      free += Layout.RECORD_BYTES;
    }
    const next = load<i32>(keyword, NEXT);
    store<i32>(keyword, load<i32>(child), NEXT);
    store<i32>(child, keyword);
    keyword = next;
  }
}

function buildNode(record: i32, depth: i32): void {
  const chain = load<i32>(record);
  if (depth === field(Layout.PREFIX_LENGTH)) {
    store<i32>(prefixesEnd, load<i32>(chain));
    store<i32>(prefixesEnd, record, 4);
    prefixesEnd += 8;
  }
  store<i32>(record, 0, CHILDREN);
  for (let keyword = chain; keyword !== 0; keyword = load<i32>(keyword, NEXT))
    if (load<u8>(load<i32>(keyword) + depth) === LF) return;

  const children = free;
  addChildren(chain, depth);
  const end = free;
  const degree = (end - children) / Layout.RECORD_BYTES;
  const fits = degree <= MOST_LABELS;
  // Spare labels repeat the first, so that a search never stops at one.
  v128.store(record, v128.load8_splat(children, OWN_LABEL));
  store<i32>(record, children + i32(!fits), CHILDREN);
  if (!fits) {
    store<i32>(record, degree);
    free += (degree + 15) & ~15;
  }
  for (let place = 0; place < degree; place++)
    store<u8>((fits ? record : end) + place, load<u8>(children + place * Layout.RECORD_BYTES, OWN_LABEL));
  for (let child = children; child < end; child += Layout.RECORD_BYTES) buildNode(child, depth + 1);
}

/**
 * Builds the trie of the list from `list` to `end`, in the memory after it, and sets PREFIX_LENGTH. Returns the end of
 * what it has used, or 0 if a keyword is too short or too long. `prefixes` has room for eight bytes a keyword.
 */
export function buildTrie(list: i32, end: i32, prefixes: i32): i32 {
  let shortest = Layout.LONGEST_BYTE_PREFIX;
  let chain = 0;
  free = (end + 31) & ~15;
  for (let start = list, at = list; at < end; at++) {
    if (load<u8>(at) !== LF) continue;
    if (at - start < Layout.SHORTEST_BYTE_PREFIX || at - start > Layout.GREATEST_DEPTH) return 0;
    shortest = min(shortest, at - start);
    store<i32>(free, start);
    store<i32>(free, chain, NEXT);
    chain = free;
    free += 8;
    start = at + 1;
  }
  setField(Layout.PREFIX_LENGTH, shortest);
  memory.fill(RECORD_OF_BYTE, 0, 4 * 256);
  prefixesEnd = prefixes;
  const root = (free + 15) & ~15;
  free = root + Layout.RECORD_BYTES;
  store<i32>(root, chain);
  buildNode(root, 0);
  return free;
}
