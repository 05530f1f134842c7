/**
 * The states whose words occur more than once. Building waits on memory, so a node is one record of 32 bytes
 * that holds up to four edges itself: all of them for DNA, and all of them in nine nodes of ten for prose.
 *
 *   word     0       1     2           3           4       5       6       7
 *   narrow   length  link  units 0, 1  units 2, 3  target  target  target  target
 *   wide     length  link  WIDE        degree      table   bits
 */
import { withRoom } from './arrays.ts';
import { EdgeTables, SMALLEST_BITS, tableCapacity, tableWords } from './edge-tables.ts';

export const ROOT = 0;
/** No edge enters the root, so its number can stand for a missing edge. */
export const NO_EDGE = 0;
/** The suffix link of the root. */
export const NO_LINK = -1;

export const RECORD_WORDS = 8;
const INLINE_EDGES = 4;
const LENGTH = 0;
const LINK = 1;
export const UNITS = 2;
export const TARGETS = 4;
export const DEGREE = 3;
export const TABLE = 4;
export const BITS = 5;
/** As a pair of units this is U+FFFF twice, which no narrow node has. */
export const WIDE = -1;

/** All ones if the two units are equal, or else zero. */
function maskIfEqual(a: number, b: number): number {
  return ((a ^ b) - 1) >> 31;
}

export class Nodes {
  records: Int32Array;
  count: number;
  readonly tables: EdgeTables;

  constructor(
    records: Int32Array = Int32Array.of(0, NO_LINK, 0, 0, 0, 0, 0, 0),
    tables: EdgeTables = new EdgeTables(),
  ) {
    this.records = records;
    this.count = records.length / RECORD_WORDS;
    this.tables = tables;
  }

  /** Makes room for `count` nodes, with some to spare but for no more than `most`. */
  reserve(count: number, most: number = count): void {
    this.records = withRoom(this.records, count * RECORD_WORDS, most * RECORD_WORDS);
  }

  /** The length of the node's longest word. */
  lengthOf(node: number): number {
    return this.records[node * RECORD_WORDS + LENGTH];
  }

  linkOf(node: number): number {
    return this.records[node * RECORD_WORDS + LINK];
  }

  setLink(node: number, link: number): void {
    this.records[node * RECORD_WORDS + LINK] = link;
  }

  degreeOf(node: number): number {
    const { records } = this;
    const at = node * RECORD_WORDS;
    if (records[at + UNITS] === WIDE) return records[at + DEGREE];
    return (
      +(records[at + TARGETS] !== NO_EDGE) +
      +(records[at + TARGETS + 1] !== NO_EDGE) +
      +(records[at + TARGETS + 2] !== NO_EDGE) +
      +(records[at + TARGETS + 3] !== NO_EDGE)
    );
  }

  /** Where `unit` leads, or `NO_EDGE`. */
  next(node: number, unit: number): number {
    const { records, tables } = this;
    const at = node * RECORD_WORDS;
    const first = records[at + UNITS];
    if (first === WIDE) return tables.words[tables.find(records[at + TABLE], records[at + BITS], unit)];
    // Which edge matches cannot be predicted, so all four are compared without a branch.
    const second = records[at + UNITS + 1];
    return (
      (records[at + TARGETS] & maskIfEqual(first & 0xffff, unit)) |
      (records[at + TARGETS + 1] & maskIfEqual(first >>> 16, unit)) |
      (records[at + TARGETS + 2] & maskIfEqual(second & 0xffff, unit)) |
      (records[at + TARGETS + 3] & maskIfEqual(second >>> 16, unit))
    );
  }

  /** Visits the edges in no particular order. */
  forEachEdge(node: number, visit: (unit: number, target: number) => void): void {
    const { records } = this;
    const at = node * RECORD_WORDS;
    if (records[at + UNITS] === WIDE) {
      const { words } = this.tables;
      const end = records[at + TABLE] + tableWords(records[at + BITS]);
      for (let slot = records[at + TABLE]; slot < end; slot += 2) {
        if (words[slot + 1] !== NO_EDGE) visit(words[slot], words[slot + 1]);
      }
      return;
    }
    for (let edge = 0; edge < INLINE_EDGES && records[at + TARGETS + edge] !== NO_EDGE; edge++) {
      visit(this.inlineUnit(at, edge), records[at + TARGETS + edge]);
    }
  }

  /** A node without edges, in room that was reserved. */
  create(length: number, link: number): number {
    const at = this.count * RECORD_WORDS;
    this.records[at + LENGTH] = length;
    this.records[at + LINK] = link;
    return this.count++;
  }

  /** Gives a node without edges those of `source`. */
  copyEdges(source: number, node: number): void {
    const { records } = this;
    const from = source * RECORD_WORDS;
    const at = node * RECORD_WORDS;
    for (let word = UNITS; word < RECORD_WORDS; word++) records[at + word] = records[from + word];
    if (records[at + UNITS] === WIDE) {
      records[at + TABLE] = this.tables.copy(records[at + TABLE], records[at + BITS]);
    }
  }

  /** Adds an edge for a unit that has none. */
  addEdge(node: number, unit: number, target: number): void {
    const { records } = this;
    const at = node * RECORD_WORDS;
    const degree = this.degreeOf(node);
    if (degree >= INLINE_EDGES) return this.addToTable(at, unit, target);
    records[at + UNITS + (degree >> 1)] |= unit << ((degree & 1) << 4);
    records[at + TARGETS + degree] = target;
  }

  /** If `unit` leads to `from`, makes it lead to `to`. Returns whether it did. */
  redirect(node: number, unit: number, from: number, to: number): boolean {
    const { records, tables } = this;
    const at = node * RECORD_WORDS;
    if (records[at + UNITS] === WIDE) {
      const place = tables.find(records[at + TABLE], records[at + BITS], unit);
      if (tables.words[place] !== from) return false;
      tables.words[place] = to;
      return true;
    }
    // All edges into a state read the same unit, so the target alone tells the edge.
    for (let place = at + TARGETS; place < at + RECORD_WORDS; place++) {
      if (records[place] !== from) continue;
      records[place] = to;
      return true;
    }
    return false;
  }

  private inlineUnit(at: number, edge: number): number {
    return (this.records[at + UNITS + (edge >> 1)] >>> ((edge & 1) << 4)) & 0xffff;
  }

  private addToTable(at: number, unit: number, target: number): void {
    const { records, tables } = this;
    if (records[at + UNITS] !== WIDE) this.widen(at);
    if (records[at + DEGREE] === tableCapacity(records[at + BITS])) {
      records[at + TABLE] = tables.enlarge(records[at + TABLE], records[at + BITS]++);
    }
    tables.put(records[at + TABLE], records[at + BITS], unit, target);
    records[at + DEGREE]++;
  }

  private widen(at: number): void {
    const { records, tables } = this;
    const table = tables.allocate(SMALLEST_BITS);
    for (let edge = 0; edge < INLINE_EDGES; edge++) {
      tables.put(table, SMALLEST_BITS, this.inlineUnit(at, edge), records[at + TARGETS + edge]);
    }
    records[at + UNITS] = WIDE;
    records[at + DEGREE] = INLINE_EDGES;
    records[at + TABLE] = table;
    records[at + BITS] = SMALLEST_BITS;
  }
}
