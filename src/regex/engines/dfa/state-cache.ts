/** The states that a lazy DFA has met, each with its row of the table. A row is named by its offset in bytes. */
import { FLAG_BITS, PENDING, ROW } from '../../../scan/regex/entry.ts';
import { bytesOf, hashOf, sameState, type State } from './state.ts';

/** The entry of a transition that has not been built. */
export const UNKNOWN: number = PENDING;

const FIRST_ROWS = 4;
/** Keeps every offset, and every address of a copy in the shared memory, a small integer. */
const LARGEST_CACHE = 1 << 28;
const ALIGNMENT = 1 << FLAG_BITS;

export class StateCache {
  /** It is replaced when it grows. */
  table: Int32Array;
  readonly rowBytes: number;
  private readonly maxBytes: number;
  private states: State[] = [];
  private readonly byHash = new Map<number, number>();
  /** For each state, the one before it that has the same hash, or -1. */
  private collisions: number[] = [];
  private otherBytes = 0;
  private peakBytes = 0;
  private readonly onGrowth: ((bytes: number) => void) | undefined;

  constructor(columnCount: number, maxBytes: number, onGrowth?: (bytes: number) => void) {
    this.onGrowth = onGrowth;
    this.rowBytes = (4 * columnCount + ALIGNMENT - 1) & ROW;
    this.maxBytes = Math.min(maxBytes, LARGEST_CACHE);
    this.table = new Int32Array((FIRST_ROWS * this.rowBytes) / 4).fill(UNKNOWN);
  }

  get size(): number {
    return this.states.length;
  }

  get isFull(): boolean {
    return this.bytes > this.maxBytes;
  }

  /** Rows count twice, since the table grows by doubling. */
  private get bytes(): number {
    return 2 * this.size * this.rowBytes + this.otherBytes;
  }

  /** Takes a row, or an entry that leads to it. */
  stateAt(row: number): State {
    return this.states[(row & ROW) / this.rowBytes];
  }

  knownRow(state: State, hash: number = hashOf(state)): number | undefined {
    for (let index = this.byHash.get(hash) ?? -1; index >= 0; index = this.collisions[index]) {
      if (sameState(this.states[index], state)) return index * this.rowBytes;
    }
    return undefined;
  }

  rowOf(state: State): number {
    const hash = hashOf(state);
    const known = this.knownRow(state, hash);
    if (known !== undefined) return known;
    const row = this.size * this.rowBytes;
    this.collisions.push(this.byHash.get(hash) ?? -1);
    this.byHash.set(hash, this.size);
    this.states.push(state);
    this.charge(bytesOf(state));
    if (row === this.table.byteLength) {
      const old = this.table;
      (this.table = new Int32Array(2 * old.length).fill(UNKNOWN, old.length)).set(old);
    }
    return row;
  }

  /** Counts memory that its owner drops along with the states. */
  charge(bytes: number): void {
    this.otherBytes += bytes;
    const growth = this.bytes - this.peakBytes;
    if (growth <= 0) return;
    this.peakBytes += growth;
    this.onGrowth?.(growth);
  }

  clear(): void {
    this.table.fill(UNKNOWN, 0, (this.size * this.rowBytes) / 4);
    this.states = [];
    this.collisions = [];
    this.byHash.clear();
    this.otherBytes = 0;
  }
}
