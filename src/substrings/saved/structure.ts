/**
 * A checksum catches accidents, but anyone can write wrong tables with a right one. These checks establish
 * what the queries need in order to end: every number is in range, every suffix link leads to a shorter word,
 * and every hash table has a free slot and one owner.
 */
import { LARGEST_BITS, SMALLEST_BITS, tableCapacity, tableWords } from '../graph/edge-tables.ts';
import {
  BITS,
  DEGREE,
  NO_EDGE,
  NO_LINK,
  type Nodes,
  RECORD_WORDS,
  ROOT,
  TABLE,
  TARGETS,
  UNITS,
  WIDE,
} from '../graph/nodes.ts';
import { damaged, type WordGraph } from '../graph/word-graph.ts';
import type { OccurrenceTable } from '../occurrences/occurrence-table.ts';

/** Every table starts at a multiple of this many words. */
const GRAIN = tableWords(SMALLEST_BITS);

export function checkStructure(graph: WordGraph, { ends, ranges }: OccurrenceTable): void {
  const { nodes, leafLinks } = graph;
  const { length } = graph.documents;
  const isSized =
    Number.isInteger(nodes.count) &&
    nodes.tables.used % GRAIN === 0 &&
    leafLinks.length === length + 1 &&
    ends.length === length &&
    ranges.length === 2 * nodes.count;
  if (!isSized) throw damaged('its tables differ in size');
  if (!isWithin(leafLinks, 0, nodes.count - 1) || !linksAreSound(graph))
    throw damaged('a suffix link is wrong');
  if (!edgesAreSound(graph)) throw damaged('a transition is wrong');
  if (!isWithin(ends, 1, length) || !rangesAreSound(ranges, length))
    throw damaged('an end position is wrong');
}

function isWithin(values: Int32Array, least: number, greatest: number): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] < least || values[i] > greatest) return false;
  return true;
}

function linksAreSound({ nodes, documents }: WordGraph): boolean {
  for (let node = 1; node < nodes.count; node++) {
    const link = nodes.linkOf(node);
    if (link < 0 || link >= nodes.count) return false;
    if (nodes.lengthOf(node) <= nodes.lengthOf(link) || nodes.lengthOf(node) > documents.length) return false;
  }
  return nodes.lengthOf(ROOT) === 0 && nodes.linkOf(ROOT) === NO_LINK;
}

function rangesAreSound(ranges: Int32Array, length: number): boolean {
  for (let at = 2; at < ranges.length; at += 2) {
    if (ranges[at] < 0 || ranges[at + 1] < 1 || ranges[at + 1] > length - ranges[at]) return false;
  }
  return ranges[0] === 0 && ranges[1] === length;
}

function edgesAreSound({ nodes, documents }: WordGraph): boolean {
  const { records, count, tables } = nodes;
  const lastLeaf = -documents.length;
  const isOwned = new Uint8Array(tables.used / GRAIN);
  for (let at = 0; at < records.length; at += RECORD_WORDS) {
    if (records[at + UNITS] === WIDE) {
      if (!tableIsSound(nodes, at, lastLeaf, isOwned)) return false;
      continue;
    }
    const a = records[at + TARGETS];
    const b = records[at + TARGETS + 1];
    const c = records[at + TARGETS + 2];
    const d = records[at + TARGETS + 3];
    if (a >= count || b >= count || c >= count || d >= count) return false;
    if (a < lastLeaf || b < lastLeaf || c < lastLeaf || d < lastLeaf) return false;
    if (slotsClash(records[at + UNITS], records[at + UNITS + 1], a, b, c, d)) return false;
  }
  return true;
}

/**
 * A lookup merges the targets of all slots that have its unit, so the slots must be filled in order, with
 * different units, and be blank after that. It is written without branches, as degrees cannot be predicted.
 */
function slotsClash(
  firstUnits: number,
  lastUnits: number,
  a: number,
  b: number,
  c: number,
  d: number,
): number {
  const hasA = +(a !== NO_EDGE);
  const hasB = +(b !== NO_EDGE);
  const hasC = +(c !== NO_EDGE);
  const hasD = +(d !== NO_EDGE);
  const unitA = firstUnits & 0xffff;
  const unitB = firstUnits >>> 16;
  const unitC = lastUnits & 0xffff;
  const unitD = lastUnits >>> 16;
  const isOutOfOrder = (hasB & ~hasA) | (hasC & ~hasB) | (hasD & ~hasC);
  const strayUnits =
    (unitA & (hasA - 1)) | (unitB & (hasB - 1)) | (unitC & (hasC - 1)) | (unitD & (hasD - 1));
  const isRepeated =
    (hasB & +(unitB === unitA)) |
    (hasC & (+(unitC === unitA) | +(unitC === unitB))) |
    (hasD & (+(unitD === unitA) | +(unitD === unitB) | +(unitD === unitC)));
  return isOutOfOrder | strayUnits | isRepeated;
}

function tableIsSound(
  { records, count, tables }: Nodes,
  at: number,
  lastLeaf: number,
  isOwned: Uint8Array,
): boolean {
  const { words } = tables;
  const start = records[at + TABLE];
  const bits = records[at + BITS];
  if (bits < SMALLEST_BITS || bits > LARGEST_BITS || start < 0 || start % GRAIN !== 0) return false;
  const end = start + tableWords(bits);
  if (end > tables.used) return false;
  for (let grain = start / GRAIN; grain < end / GRAIN; grain++) if (isOwned[grain]++) return false;
  let degree = 0;
  for (let slot = start; slot < end; slot += 2) {
    const target = words[slot + 1];
    if (words[slot] >>> 16 !== 0 || target >= count || target < lastLeaf) return false;
    degree += +(target !== NO_EDGE);
  }
  return degree === records[at + DEGREE] && degree <= tableCapacity(bits);
}
