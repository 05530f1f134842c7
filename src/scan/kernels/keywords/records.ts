/**
 * The trie as the threads of a prefiltered scan read it: a record of sixteen bytes for each node, so that a step
 * misses the cache once at most. Siblings lie side by side, and the rest in depth-first order, which keeps the end of
 * a keyword together.
 *
 * A record opens with the labels of its children, a byte each. Where they do not fit, it has its node's number there
 * instead, and 1 is added to the address of its children.
 */
import * as Layout from '../../keywords/layout';
import { byteCodeOf } from './codes';
import { addPrefix, clearPrefixes, wideness } from './hashed';
import { entry, field, label } from './fields';

export const CHILDREN = 8;
/** The first keyword that the node spells, or -1. */
export const KEYWORD = 12;

let free = 0;
let canHash = false;

/** `prefix` has the codes that lead to the node, up to PREFIX_LENGTH of them. */
function writeRecord(record: i32, node: i32, depth: i32, prefix: u64): void {
  const first = entry(Layout.FIRST_CHILD, node);
  const degree = entry(Layout.FIRST_CHILD, node + 1) - first;
  const hit = entry(Layout.FIRST_HIT, node);
  const children = free;
  const fits = degree <= Layout.FEW_CHILDREN && field(Layout.CLASS_COUNT) < 0x100;
  store<i64>(record, fits ? -1 : node);
  store<i32>(record, children + i32(!fits), CHILDREN);
  store<i32>(
    record,
    hit >= 0 && hit !== entry(Layout.FIRST_HIT, entry(Layout.LINK, node)) ? hit : -1,
    KEYWORD,
  );
  if (canHash && depth === field(Layout.PREFIX_LENGTH)) canHash = addPrefix(prefix, record);
  free += degree * Layout.RECORD_BYTES;
  for (let place = 0; place < degree; place++) {
    const classId = label(first + place);
    if (fits) store<u8>(record + place, classId);
    if (depth === Layout.GREATEST_DEPTH) continue;
    const code = (wideness() ? classId : byteCodeOf(classId)) as u64;
    writeRecord(
      children + place * Layout.RECORD_BYTES,
      first + place,
      depth + 1,
      prefix | (code << (depth << (3 + wideness()))),
    );
  }
}

/** Writes the records, and the tables of the hashed prefilter if there is one. Returns whether it can be used. */
export function writeRecords(): bool {
  canHash = field(Layout.PREFIX_LENGTH) > 0;
  if (canHash) clearPrefixes();
  free = field(Layout.RECORDS) + Layout.RECORD_BYTES;
  writeRecord(field(Layout.RECORDS), 0, 0, 0);
  return canHash;
}
