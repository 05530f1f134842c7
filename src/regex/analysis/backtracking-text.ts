/**
 * The backtracking bound for one given text. A pattern for log lines may be cubic on some line that nobody writes,
 * and linear on all real ones. This counts the paths of `backtracking-paths.ts` along the text itself, by a lazy DFA
 * whose states are the numbers of paths in each place. The pattern must be anchored, so that one attempt is all.
 */
import { IntList } from '../../core/containers/int-list.ts';
import { lengthOf } from '../../core/string-access.ts';
import { heap } from '../../scan/memory.ts';
import { loadString } from '../../scan/window.ts';
import type { PathAnalysis, PathState } from './backtracking-paths.ts';

/** The most steps at one position of a text that passes. */
export const MOST_STEPS_AT_ONCE = 500;
const MOST_ROWS = 200;
/** Reading further would take longer than `RegExp` saves. */
const MOST_UNITS = 1024;

/** The entries of the table that are no row. */
const UNKNOWN = 0;
const TOO_MANY_PATHS = -1;
const NO_PATHS = -2;

type Counts = Map<PathState, number>;

/** Passes over the ASCII units that leave the DFA in the same row, which are most of a line. */
function endOfLoop(
  table: Int32Array,
  row: number,
  classes: Uint16Array,
  units: Uint16Array,
  from: number,
  end: number,
): number {
  let at = from;
  while (at < end && units[at] < 0x80 && table[row + classes[units[at]]] === row) at++;
  return at;
}

export class PathCountDfa {
  private readonly paths: PathAnalysis;
  private readonly asciiClasses: Uint16Array;
  /** A row has an entry for each class. The first is unused, so that no row is at 0. */
  private readonly table = new IntList();
  private readonly counts: Counts[] = [new Map()];
  private readonly rows = new Map<string, number>([['', NO_PATHS]]);
  private readonly start: number;

  constructor(paths: PathAnalysis) {
    this.paths = paths;
    this.asciiClasses = new Uint16Array(0x80).map((_, char) => paths.classes.classOf(char));
    const isCheap = paths.starts.every(({ steps }) => steps <= MOST_STEPS_AT_ONCE);
    this.start = isCheap ? this.rowOf(new Map([[paths.starts[0], 1]])) : TOO_MANY_PATHS;
  }

  /** Whether each position takes at most `MOST_STEPS_AT_ONCE` steps for the first attempt, and as many for its own. */
  isCheap(text: string): boolean {
    const { table, asciiClasses, paths } = this;
    const length = lengthOf(text);
    const loaded = loadString(text, 0, Math.min(length, MOST_UNITS));
    const { units } = heap();
    let row = this.start;
    let at = 0;
    for (; row > 0 && (at = endOfLoop(table.values, row, asciiClasses, units, at, loaded)) < loaded; at++) {
      let char = units[at];
      if (char >= 0x80 && paths.unicode && (char = text.codePointAt(at)!) > 0xffff) at++;
      const column = char < 0x80 ? asciiClasses[char] : paths.classes.classOf(char);
      const next = table.values[row + column];
      row = next === UNKNOWN ? this.follow(row, column) : next;
    }
    return row === NO_PATHS || (row > 0 && at === length);
  }

  private follow(row: number, column: number): number {
    const after: Counts = new Map();
    for (const [state, count] of this.counts[row / this.paths.classes.count]) {
      for (const { target, on } of state.moves) {
        if (on & (2n << BigInt(column)))
          after.set(target, target.isSureToMatch ? 1 : (after.get(target) ?? 0) + count);
      }
    }
    const next = this.rowOf(after);
    this.table.set(row + column, next);
    return next;
  }

  private rowOf(counts: Counts): number {
    const key = Array.from(counts, ([{ id }, count]) => `${id} ${count}`)
      .sort()
      .join();
    if (!this.rows.has(key)) {
      const steps = [...counts].reduce((sum, [state, count]) => sum + count * state.steps, 0);
      if (steps > MOST_STEPS_AT_ONCE || this.counts.length > MOST_ROWS) return TOO_MANY_PATHS;
      const width = this.paths.classes.count;
      this.rows.set(key, this.counts.length * width);
      this.table.set(this.counts.push(counts) * width, UNKNOWN);
    }
    return this.rows.get(key)!;
  }
}
