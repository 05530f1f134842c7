/**
 * Simulates an NFA by the method of Four Russians. The active states are a bitset, which is cut into blocks of up to
 * 8 bits. For each symbol, block and value of that block, a table holds the union of the successors of its states.
 * So one character costs n / 8 unions of bitsets for n states, where a plain bitset needs one for each active state.
 */
import { IntList, Marks } from '../../core/containers/int-list.ts';
import { EPSILON } from '../model/automaton.ts';
import type { Table } from '../model/table.ts';
import { closeUnderEpsilon } from '../operations/epsilon.ts';

/** 16 MB. Larger machines and alphabets get smaller blocks, whose tables are smaller. */
const MAX_TABLE_WORDS = 1 << 22;
/** A step takes four blocks at a time, which saves three of every four writes. */
const BLOCKS_PER_GROUP = 4;
const UNUSED = -1;

/** No larger machine fits in the tables, even with a single symbol. */
export const MAX_BITSET_STATES = 8192;

/** The sizes of the tables for one machine. */
export interface BitsetLayout {
  /** The 32-bit words of one set. */
  readonly width: number;
  readonly blockBits: number;
  /** The words of the table of one symbol. */
  readonly tableWords: number;
  /** The most groups of blocks that a step has to look up. */
  readonly groupCount: number;
  readonly symbols: readonly number[];
}

/** The layout with the largest blocks that fit, if any do. */
export function layoutFor(table: Table): BitsetLayout | undefined {
  const width = Math.ceil(table.stateCount / 32);
  const symbols = table.usedSymbols();
  for (const blockBits of [8, 4, 2]) {
    const blockCount = (32 * width) / blockBits;
    const tableWords = blockCount * 2 ** blockBits * width;
    if (tableWords * Math.max(1, symbols.length) <= MAX_TABLE_WORDS)
      return { width, blockBits, tableWords, groupCount: blockCount / BLOCKS_PER_GROUP, symbols };
  }
  return undefined;
}

/** For each state, the bitset of the states that its epsilon moves reach. */
function closuresOf(table: Table, width: number): Int32Array {
  const closures = new Int32Array(table.stateCount * width);
  const list = new IntList();
  const marks = new Marks();
  for (let state = 0; state < table.stateCount; state++) {
    list.length = 0;
    marks.clear();
    marks.add(state);
    list.push(state);
    closeUnderEpsilon(table, list, 0, marks);
    for (let i = 0; i < list.length; i++)
      closures[state * width + (list.values[i] >> 5)] |= 1 << list.values[i];
  }
  return closures;
}

export class FourRussians {
  private readonly width: number;
  private readonly blockBits: number;
  /** For each symbol, where its table starts in `unions`. */
  private readonly tableStarts: Int32Array;
  /** In a table, the set for the value `v` of block `b` starts at word `((b << blockBits) + v) * width`. */
  private readonly unions: Int32Array;
  private current: Int32Array;
  private spare: Int32Array;

  constructor(table: Table, { width, blockBits, tableWords, symbols }: BitsetLayout) {
    this.width = width;
    this.blockBits = blockBits;
    this.tableStarts = new Int32Array(table.classes.count).fill(UNUSED);
    symbols.forEach((symbol, i) => (this.tableStarts[symbol] = i * tableWords));
    this.unions = new Int32Array(symbols.length * tableWords);
    this.current = new Int32Array(width);
    this.spare = new Int32Array(width);
    this.writeSingleStates(table);
    this.writeUnions();
  }

  /** How many states are active. */
  get size(): number {
    let count = 0;
    for (let i = 0; i < this.width; i++) {
      let bits = this.current[i];
      bits -= (bits >>> 1) & 0x55555555;
      bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
      count += Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
    }
    return count;
  }

  /** Makes these the active states. */
  load({ values, length }: IntList): void {
    this.current.fill(0);
    for (let i = 0; i < length; i++) this.current[values[i] >> 5] |= 1 << values[i];
  }

  /** Replaces the contents of `states` by the active states. */
  store(states: IntList): void {
    states.length = 0;
    for (let i = 0; i < this.width; i++) {
      for (let bits = this.current[i]; bits !== 0; bits &= bits - 1)
        states.push(32 * i + 31 - Math.clz32(bits & -bits));
    }
  }

  read(symbol: number): void {
    const { width, blockBits, unions, current, spare: next } = this;
    const tableStart = this.tableStarts[symbol];
    const mask = (1 << blockBits) - 1;
    const blockWords = width << blockBits;
    const groupBits = BLOCKS_PER_GROUP * blockBits;
    const groupMask = -1 >>> (32 - groupBits);
    for (let k = 0; k < width; k++) next[k] = 0;
    for (let i = 0, group = tableStart; i < width && tableStart !== UNUSED; i++) {
      for (let shift = 0; shift < 32; shift += groupBits, group += BLOCKS_PER_GROUP * blockWords) {
        const bits = current[i] >> shift;
        if ((bits & groupMask) === 0) continue;
        const a = group + (bits & mask) * width;
        const b = group + blockWords + ((bits >> blockBits) & mask) * width;
        const c = group + 2 * blockWords + ((bits >> (2 * blockBits)) & mask) * width;
        const d = group + 3 * blockWords + ((bits >> (3 * blockBits)) & mask) * width;
        for (let k = 0; k < width; k++)
          next[k] |= unions[(a + k) | 0] | unions[(b + k) | 0] | unions[(c + k) | 0] | unions[(d + k) | 0];
      }
    }
    this.current = next;
    this.spare = current;
  }

  /** Fills in the values that have one bit set: the successors of one state, with their epsilon closures. */
  private writeSingleStates(table: Table): void {
    const { width, blockBits, unions } = this;
    const { offsets, symbols, targets } = table;
    const closures = table.hasEpsilon ? closuresOf(table, width) : undefined;
    for (let state = 0; state < table.stateCount; state++) {
      const entry = (Math.floor(state / blockBits) << blockBits) + (1 << (state % blockBits));
      for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
        if (symbols[edge] === EPSILON) continue;
        const set = this.tableStarts[symbols[edge]] + entry * width;
        const target = targets[edge];
        if (closures === undefined) unions[set + (target >> 5)] |= 1 << target;
        else for (let k = 0; k < width; k++) unions[set + k] |= closures[target * width + k];
      }
    }
  }

  /** Each other value is the union of two smaller ones: its lowest bit, and the rest. */
  private writeUnions(): void {
    const { width, blockBits, unions } = this;
    for (let block = 0; block < unions.length; block += width << blockBits) {
      for (let value = 3; value < 1 << blockBits; value++) {
        const lowest = value & -value;
        const [set, a, b] = [block + value * width, block + lowest * width, block + (value - lowest) * width];
        for (let k = 0; k < width; k++) unions[set + k] = unions[a + k] | unions[b + k];
      }
    }
  }
}
