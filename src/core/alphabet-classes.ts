/** Divides the characters into classes that no given set tells apart, so that an automaton needs one edge for each. */
import { type CharRange, CharSet, MAX_CODE_POINT } from './char-set.ts';
import { countAtMost } from './sorted.ts';

/** Up to this many sets or runs, looking for a short cut costs more than it can save. */
const FEW = 48;
/** Up to this many edges, inserting each in its place beats a sort. */
const FEW_EDGES = 200;

function withFewRepeats(sets: Iterable<CharSet>): CharSet[] {
  const all = [...sets];
  return all.length <= FEW ? all : [...new Map(Array.from(new Set(all), (set) => [set.key, set])).values()];
}

/** Where any of the sets starts or stops, ascending, with the two ends of the alphabet. */
function edgesOf(sets: readonly CharSet[], last: number): Int32Array {
  const edges = [0, last + 1];
  if (sets.reduce((count, { bounds }) => count + bounds.length, 0) > FEW_EDGES) {
    const distinct = new Set(edges);
    for (const { bounds } of sets) for (const edge of bounds) distinct.add(edge);
    return Int32Array.from(distinct).sort();
  }
  for (const { bounds } of sets) {
    for (let i = 0, place = 0; i < bounds.length; i++) {
      while (edges[place] < bounds[i]) place++;
      if (edges[place] === bounds[i]) continue;
      for (let at = edges.length; at > place; at--) edges[at] = edges[at - 1];
      edges[place] = bounds[i];
    }
  }
  return new Int32Array(edges);
}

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

  /** Partitions the characters from 0 to `last`, which no set may pass. */
  constructor(sets: Iterable<CharSet>, last: number = MAX_CODE_POINT) {
    const distinct = withFewRepeats(sets);
    this.runStarts = edgesOf(distinct, last);
    this.runClasses = new Int32Array(this.runStarts.length - 1);

    // Each set gives its runs new labels, one for each label that they had.
    const successors = [0];
    for (const set of distinct) {
      // A set and its complement split alike, so thousands of negated characters stay cheap.
      const isLarge = this.runClasses.length > FEW && this.runCount(set) * 2 > this.runClasses.length;
      const firstNew = successors.length;
      this.forEachRun(isLarge ? set.complement(last) : set, (run) => {
        const old = this.runClasses[run];
        if (successors[old] < firstNew) successors[old] = successors.push(0) - 1;
        this.runClasses[run] = successors[old];
      });
      if (successors.length > FEW + 4 * this.runClasses.length) successors.length = this.renumber(successors);
    }
    this.count = this.renumber(successors);
  }

  classOf(char: number): number {
    return this.runClasses[this.runOf(char)];
  }

  /** The classes that meet `set`, ascending. For a set given to the constructor, their union is that set. */
  classesOf(set: CharSet): number[] {
    if (set.size === 1 && set.min < this.runStarts[this.runClasses.length]) return [this.classOf(set.min)];
    const classes: number[] = [];
    let isAscending = true;
    this.forEachRun(set, (run) => {
      isAscending &&= classes.length === 0 || classes[classes.length - 1] < this.runClasses[run];
      classes.push(this.runClasses[run]);
    });
    return isAscending ? classes : [...new Set(classes)].sort((a, b) => a - b);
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

  /** Numbers the labels in use by their first run, and returns how many they are. `scratch` has a place for each. */
  private renumber(scratch: number[]): number {
    const numbers = scratch.fill(-1);
    let count = 0;
    for (let run = 0; run < this.runClasses.length; run++) {
      const label = this.runClasses[run];
      if (numbers[label] < 0) numbers[label] = count++;
      this.runClasses[run] = numbers[label];
    }
    return count;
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
}
