/** A machine as the kernels read it: a block of the shared memory, laid out by layout.ts. */
import { isLowSurrogate } from '../../core/utf16.ts';
import { Block } from '../arena.ts';
import { BINARY } from '../keywords.generated.ts';
import { RESULTS } from '../layout.ts';
import { embeddedKernels, heap } from '../memory.ts';
import { textKernels } from '../window.ts';
import { buildEdgeTable } from './edge-table.ts';
import { type Filter, filterFor } from './filters.ts';
import * as Layout from './layout.ts';
import type { Machine } from './machine.ts';
import { rowBytes } from './rows.ts';
import type { Cursor } from './plain-table.ts';

interface KeywordKernels {
  prepare(image: number): void;
  scan(image: number, node: number, length: number, knownEvents: number): number;
}

export const keywordKernels: () => KeywordKernels | undefined =
  /* @__PURE__ */ embeddedKernels<KeywordKernels>(BINARY);

/** Room for an array, with slack for the vector that reads its last entries. */
function roomFor(array: ArrayBufferView): number {
  return (array.byteLength + 31) & ~15;
}

/** About what placing an image has to write: its header, and four cells and a label for each node. */
export function placingBytes({ nodeCount }: Machine): number {
  return Layout.HEADER_END + 18 * nodeCount;
}

export class WasmTable {
  /** All but the rows, which come later, as the text asks for them. */
  private readonly fixedBytes: number;
  private readonly machine: Machine;
  private readonly filter: Filter;
  private readonly edgeTable: Int32Array;
  private readonly rowsBytes: number;
  private readonly block = new Block();

  /** @param rowCount The most nodes that have a row at one time. */
  constructor(machine: Machine, rowCount: number) {
    this.machine = machine;
    this.filter = filterFor(machine);
    this.edgeTable = buildEdgeTable(machine);
    this.rowsBytes = (rowCount + 1) * rowBytes(machine);
    const arrays = [...new Set(this.arrays().values())];
    this.fixedBytes = arrays.reduce(
      (sum, array) => sum + roomFor(array),
      Layout.HEADER_END + 4 * machine.nodeCount,
    );
  }

  get isPlaced(): boolean {
    return this.block.isPlaced;
  }

  /** Writes the image into the shared memory. Returns false if the kernels cannot run or it does not fit. */
  place(): boolean {
    const kernels = keywordKernels();
    if (kernels === undefined || !this.block.place(this.fixedBytes + this.rowsBytes)) return false;
    const { classes, nodeCount } = this.machine;
    const { address } = this.block;
    const { u8, u16, i32 } = heap();
    const set = (field: number, value: number): void => void (i32[(address + field) / 4] = value);
    set(Layout.NODE_COUNT, nodeCount);
    set(Layout.CLASS_COUNT, classes.count);
    set(Layout.FIRST_WORD_CLASS, classes.firstWordClass);
    set(Layout.EDGE_LENGTH, this.edgeTable.length);
    set(Layout.FILTER_KIND, this.filter.kind);
    set(Layout.FILTER_LENGTH, this.filter.table.length);
    classes.writeFullMap(u16.subarray((address + Layout.CLASS_MAP) / 2, (address + Layout.HEADER_END) / 2));

    let free = address + Layout.HEADER_END;
    const addresses = new Map<ArrayBufferView, number>();
    for (const [field, array] of this.arrays()) {
      if (!addresses.has(array)) {
        u8.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), free);
        addresses.set(array, free);
        free += roomFor(array);
      }
      set(field, addresses.get(array)!);
    }
    set(Layout.STATE_OF_NODE, free);
    set(Layout.ROWS_START, address + this.fixedBytes);
    set(Layout.ROWS_END, address + this.fixedBytes + this.rowsBytes);
    kernels.prepare(address);
    return true;
  }

  /** The kernels class each unit by itself, so they must leave a window with a pair that reads differently whole. */
  canScan(length: number): boolean {
    const { classes } = this.machine;
    if (!classes.readsPairs) return true;
    const { units } = heap();
    const { nextHighSurrogate } = textKernels()!;
    for (let at = nextHighSurrogate(0, length); at + 1 < length; at = nextHighSurrogate(at + 1, length)) {
      const high = units[at];
      const low = units[at + 1];
      if (!isLowSurrogate(low)) continue;
      if (classes.classBetween(0, high, low) !== classes.classOf(high)) return false;
      if (classes.classBetween(high, low, 0) !== classes.classOf(low)) return false;
    }
    return true;
  }

  /** Does what `PlainTable.scan` does. The image must be placed. */
  scan(cursor: Cursor, length: number): void {
    cursor.eventCount = keywordKernels()!.scan(this.block.address, cursor.node, length, cursor.eventCount);
    cursor.node = heap().i32[RESULTS / 4];
  }

  /** By header field. The two kinds of link are mostly one array. */
  private arrays(): Map<number, ArrayBufferView> {
    const { firstChild, label, link, linkBeforeNonWord, firstHit } = this.machine;
    return new Map<number, ArrayBufferView>([
      [Layout.FIRST_CHILD, firstChild],
      [Layout.LABEL, label],
      [Layout.LINK, link],
      [Layout.LINK_BEFORE_NON_WORD, linkBeforeNonWord],
      [Layout.FIRST_HIT, firstHit],
      [Layout.EDGE_TABLE, this.edgeTable],
      [Layout.FILTER_TABLE, this.filter.table],
    ]);
  }
}
