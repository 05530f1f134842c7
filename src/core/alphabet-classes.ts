import { type CharRange, CharSet, MAX_CODE_POINT } from './char-set.ts';
import { countAtMost } from './sorted.ts';

/**
 * The coarsest partition of the characters in which each given set is a union of classes. A machine over
 * these classes behaves as the one over characters, so all of Unicode costs no more than the sets in use.
 * Classes are numbered by their least character.
 */
export class AlphabetClasses {
  readonly count: number;
  /** Run `i` is the characters `[runStarts[i], runStarts[i + 1])`. The last entry closes the alphabet. */
  readonly runStarts: Int32Array;
  readonly runClasses: Int32Array;
  private sets: CharSet[] | undefined;
  private labelCount = 1;

  /** Partitions the characters from 0 to `last`, which no set may pass. */
  constructor(sets: Iterable<CharSet>, last: number = MAX_CODE_POINT) {
    const distinct = new Map<string, CharSet>();
    for (const set of new Set(sets)) distinct.set(set.key, set);
    const edges = new Set([0, last + 1]);
    for (const set of distinct.values()) for (const edge of set.bounds) edges.add(edge);
    this.runStarts = Int32Array.from(edges).sort();
    this.runClasses = new Int32Array(edges.size - 1);

    for (const set of distinct.values()) {
      // A set and its complement split alike, so thousands of negated characters stay cheap.
      const isLarge = this.runCount(set) * 2 > this.runClasses.length;
      this.split(isLarge ? set.complement(last) : set);
    }
    const numbers = new Map<number, number>();
    this.runClasses.forEach((label, run) => {
      if (!numbers.has(label)) numbers.set(label, numbers.size);
      this.runClasses[run] = numbers.get(label)!;
    });
    this.count = numbers.size;
  }

  classOf(char: number): number {
    return this.runClasses[this.runOf(char)];
  }

  /** The classes that meet `set`, ascending. For a set given to the constructor, their union is that set. */
  classesOf(set: CharSet): number[] {
    const classes = new Set<number>();
    this.forEachRun(set, (run) => classes.add(this.runClasses[run]));
    return [...classes].sort((a, b) => a - b);
  }

  /** The characters of a class. */
  setOf(classId: number): CharSet {
    if (this.sets === undefined) {
      const ranges = Array.from({ length: this.count }, (): CharRange[] => []);
      this.runClasses.forEach((id, run) =>
        ranges[id].push([this.runStarts[run], this.runStarts[run + 1] - 1]),
      );
      this.sets = ranges.map((classRanges) => CharSet.fromRanges(classRanges));
    }
    return this.sets[classId];
  }

  /** Writes the class of each character below `table.length`, for loops that cannot afford a search. */
  fill<Table extends Uint8Array | Uint16Array | Int32Array>(table: Table): Table {
    for (let run = 0; run < this.runClasses.length && this.runStarts[run] < table.length; run++) {
      table.fill(this.runClasses[run], this.runStarts[run], this.runStarts[run + 1]);
    }
    return table;
  }

  private runOf(char: number): number {
    return countAtMost(this.runStarts, char) - 1;
  }

  private runCount({ bounds }: CharSet): number {
    let count = 0;
    for (let i = 0; i < bounds.length; i += 2) count += this.runOf(bounds[i + 1]) - this.runOf(bounds[i]);
    return count;
  }

  private forEachRun({ bounds }: CharSet, visit: (run: number) => void): void {
    for (let i = 0; i < bounds.length; i += 2) {
      const end = Math.min(bounds[i + 1], this.runStarts[this.runClasses.length]);
      for (let run = this.runOf(bounds[i]); this.runStarts[run] < end; run++) visit(run);
    }
  }

  /** Gives the runs inside `set` new labels, one for each label that they had. */
  private split(set: CharSet): void {
    const relabelled = new Map<number, number>();
    this.forEachRun(set, (run) => {
      const old = this.runClasses[run];
      if (!relabelled.has(old)) relabelled.set(old, this.labelCount++);
      this.runClasses[run] = relabelled.get(old)!;
    });
  }
}
