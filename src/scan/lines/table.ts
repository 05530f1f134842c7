/**
 * A byte machine as the kernels read it. A state is the address of its row, which has the next one for each column.
 * Rows and cells are made when a text first needs them. Once the table is full, a line that needs another row is
 * `UNSURE`, so no text can keep it building.
 */
import { LF } from '../../core/line-ends.ts';
import { Block } from '../arena.ts';
import { heap } from '../memory.ts';
import type { ByteMachine } from './byte-machine.ts';
import { setCellWriter } from './kernels.ts';
import {
  COLUMN_OF_BYTE,
  FIRST_ROW,
  HIT,
  HIT_MARK,
  MISS,
  ROW_IN_SLOT,
  SLOT_BYTES,
  UNDECIDED_MARK,
  UNKNOWN,
  UNSURE,
} from './layout.ts';

const VERDICTS = [MISS, HIT, UNSURE, UNKNOWN];
/** By the complement of the verdict. */
const MARKS = [0, HIT_MARK, UNDECIDED_MARK, UNDECIDED_MARK];

export class LineTable {
  private readonly machine: ByteMachine;
  private readonly rowBytes: number;
  private readonly mostRows: number;
  private readonly block = new Block();
  /** The machine's state of each row, and the reverse. */
  private states: number[] = [];
  private readonly rows = new Map<number, number>();

  /** Only the rows in use take memory. */
  constructor(machine: ByteMachine, mostRows: number) {
    this.machine = machine;
    this.rowBytes = (4 * machine.columnCount + 15) & ~15;
    this.mostRows = mostRows;
  }

  get address(): number {
    return this.block.address;
  }

  /** Makes the table the one that the kernels read. Returns false if the memory cannot hold it. */
  select(): boolean {
    if (!this.block.isPlaced) {
      if (!this.block.place(FIRST_ROW + this.mostRows * this.rowBytes)) return false;
      this.startAfresh();
    }
    heap().u8.set(this.machine.columns, COLUMN_OF_BYTE);
    setCellWriter(this);
    return true;
  }

  workOut(row: number, byte: number): void {
    const { i32 } = heap();
    const index = (row - this.address - FIRST_ROW) / this.rowBytes;
    const next = this.machine.next(this.states[index], byte);
    const entry = byte === LF ? this.startAfter(next) : next < 0 ? this.sinkOf(next) : this.rowOf(next);
    const column = this.machine.columns[byte];
    i32[(row >> 2) + column] = entry;
    if (index === 0) for (const verdict of VERDICTS) i32[(this.startAfter(verdict) >> 2) + column] = entry;
  }

  private sinkOf(verdict: number): number {
    return this.address + ~verdict * SLOT_BYTES + ROW_IN_SLOT;
  }

  private startAfter(verdict: number): number {
    return this.sinkOf(verdict) + VERDICTS.length * SLOT_BYTES + MARKS[~verdict];
  }

  private startAfresh(): void {
    const { i32 } = heap();
    for (const verdict of VERDICTS) {
      const [sink, start] = [this.sinkOf(verdict), this.startAfter(verdict)];
      i32[(sink >> 2) - 1] = i32[(start >> 2) - 1] = verdict;
      this.fillRow(sink, verdict);
      this.fillRow(start, UNKNOWN);
    }
    this.states = [];
    this.rows.clear();
    this.rowOf(this.machine.start);
  }

  private rowOf(state: number): number {
    let row = this.rows.get(state);
    if (row !== undefined) return row;
    if (this.states.length === this.mostRows) return this.sinkOf(UNSURE);
    row = this.address + FIRST_ROW + this.states.length * this.rowBytes;
    this.states.push(state);
    this.rows.set(state, row);
    this.fillRow(row, UNKNOWN);
    return row;
  }

  private fillRow(row: number, verdict: number): void {
    const { i32 } = heap();
    i32.fill(this.sinkOf(verdict), row >> 2, (row + this.rowBytes) >> 2);
    i32[(row >> 2) + this.machine.columns[LF]] = this.startAfter(verdict);
  }
}
