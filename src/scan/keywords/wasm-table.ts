/** A machine as the kernels read it: a block of the shared memory, laid out by layout.ts. */
import { isLowSurrogate } from '../../core/utf16.ts';
import { Block } from '../arena.ts';
import { heap } from '../memory.ts';
import { textKernels } from '../window.ts';
import { buildEdgeTable } from './edge-table.ts';
import { keywordKernels, scanWindow } from './kernels.ts';
import * as Layout from './layout.ts';
import type { Machine } from './machine.ts';
import type { Cursor } from './plain-table.ts';
import { KeywordPrefilter, type PrefilterTuning } from './prefilter.ts';
import { rowBytes } from './plain-rows.ts';

/** Below this length, setting up a prefiltered scan costs more than it saves. */
const SHORTEST_PREFILTERED = 512;

/** Room for some bytes, with slack for the vector that reads the last of them. */
function roomFor(bytes: number): number {
  return 16 * Math.ceil(bytes / 16) + 16;
}

/** About what placing a table has to write: its header, and for each node four cells, a label and a record. */
export function placingBytes({ nodeCount }: Machine): number {
  return Layout.HEADER_END + (18 + Layout.RECORD_BYTES) * nodeCount;
}

export class WasmTable {
  readonly prefilter: KeywordPrefilter;
  private readonly machine: Machine;
  /** By header field, the arrays to copy. The two kinds of failure link are mostly one array. */
  private readonly arrays: Map<number, ArrayBufferView>;
  /** By header field, the bytes of each area that the kernels fill. */
  private readonly areas: Map<number, number>;
  private readonly block = new Block();

  /** @param rowCount The most nodes that have a row at one time. */
  constructor(machine: Machine, rowCount: number, tuning?: PrefilterTuning) {
    const { nodeCount } = machine;
    const { hashing, mayRun } = (this.prefilter = new KeywordPrefilter(machine, tuning));
    this.machine = machine;
    this.arrays = new Map<number, ArrayBufferView>([
      [Layout.FIRST_CHILD, machine.firstChild],
      [Layout.LABEL, machine.label],
      [Layout.LINK, machine.link],
      [Layout.LINK_BEFORE_NON_WORD, machine.linkBeforeNonWord],
      [Layout.FIRST_HIT, machine.firstHit],
      [Layout.EDGE_TABLE, buildEdgeTable(machine)],
    ]);
    const areas = (this.areas = new Map([[Layout.STATE_OF_NODE, 4 * nodeCount]]));
    if (mayRun) areas.set(Layout.RECORDS, nodeCount * Layout.RECORD_BYTES);
    if (hashing) {
      if (hashing.byteCodes) this.arrays.set(Layout.BYTE_CODES, hashing.byteCodes);
      areas.set(Layout.GRAM_TABLE, 2 ** hashing.gramBits);
      areas.set(
        Layout.PREFIX_TABLE,
        (2 ** hashing.prefixBits + Layout.MOST_PROBES) * Layout.PREFIX_SLOT_BYTES,
      );
    }
    areas.set(Layout.ROWS_START, (rowCount + 1) * rowBytes(machine));
  }

  /** Where the table is, while it is placed. */
  get address(): number {
    return this.block.address;
  }

  get isPlaced(): boolean {
    return this.block.isPlaced;
  }

  /** Writes the table into the shared memory. Returns false if the kernels cannot run or it does not fit. */
  place(): boolean {
    const kernels = keywordKernels();
    const { arrays, areas } = this;
    const { hashing } = this.prefilter;
    const sizes = [...new Set(arrays.values())].map((array) => array.byteLength).concat(...areas.values());
    const bytes = sizes.reduce((sum, size) => sum + roomFor(size), Layout.HEADER_END);
    if (kernels === undefined || !this.block.place(bytes)) return false;
    const { classes, nodeCount, isLeftmost } = this.machine;
    const { address } = this.block;
    const { u8, u16, i32 } = heap();
    const set = (field: number, value: number): void => void (i32[(address + field) / 4] = value);
    u8.fill(0, address, address + Layout.CLASS_MAP);
    set(Layout.NODE_COUNT, nodeCount);
    set(Layout.CLASS_COUNT, classes.count);
    set(Layout.FIRST_WORD_CLASS, classes.firstWordClass);
    set(Layout.EDGE_LENGTH, arrays.get(Layout.EDGE_TABLE)!.byteLength / 4);
    set(Layout.IS_LEFTMOST, Number(isLeftmost));
    if (hashing) {
      set(Layout.PREFIX_LENGTH, hashing.prefixLength);
      set(Layout.GRAM_BITS, hashing.gramBits);
      set(Layout.PREFIX_BITS, hashing.prefixBits);
    }
    classes.writeFullMap(u16.subarray((address + Layout.CLASS_MAP) / 2, (address + Layout.HEADER_END) / 2));

    let free = address + Layout.HEADER_END;
    const addresses = new Map<ArrayBufferView, number>();
    for (const [field, array] of arrays) {
      if (!addresses.has(array)) {
        u8.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), free);
        addresses.set(array, free);
        free += roomFor(array.byteLength);
      }
      set(field, addresses.get(array)!);
    }
    for (const [field, size] of areas) {
      set(field, free);
      if (field === Layout.ROWS_START) set(Layout.ROWS_END, free + size);
      free += roomFor(size);
    }
    this.prefilter.canHash = kernels.prepare(address) === 1;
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

  /** Does what `PlainTable.scan` does, and returns true, unless the table has lost its place. */
  scan(cursor: Cursor, length: number, ahead: number): boolean {
    const { prefilter, address } = this;
    if (length < SHORTEST_PREFILTERED) return scanWindow(address, cursor, length);
    prefilter.prepare(length, ahead);
    return this.isPlaced && (prefilter.scan(address, cursor, length) || scanWindow(address, cursor, length));
  }
}
