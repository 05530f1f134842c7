/** Sorts groups of keywords by their next class, which is how both tries of a keyword list find the children of a node. */
import { int32s, uint16s } from '../core/small-arrays.ts';

/** Up to this many keywords, insertion sort beats counting. */
const FEW = 24;

/** The keywords of a trie that is being built, grouped by node, and the next class of each. */
export class TrieFrontier {
  readonly keywords: Int32Array;
  readonly classes: Uint16Array;
  private readonly classCount: number;
  private tallies: Int32Array | undefined;
  private spare: TrieFrontier | undefined;

  constructor(keywords: Int32Array, classCount: number) {
    this.keywords = keywords;
    this.classes = uint16s(keywords.length);
    this.classCount = classCount;
  }

  /** Sorts a group by class. It is stable, so each group stays in the order of the list. */
  sort(start: number, end: number): void {
    const { keywords, classes } = this;
    if (end - start > FEW) return this.sortByCounting(start, end);
    for (let i = start + 1; i < end; i++) {
      const keyword = keywords[i];
      const classId = classes[i];
      let place = i;
      for (; place > start && classes[place - 1] > classId; place--) {
        keywords[place] = keywords[place - 1];
        classes[place] = classes[place - 1];
      }
      keywords[place] = keyword;
      classes[place] = classId;
    }
  }

  /**
   * Visits only the classes that occur, so that a wide alphabet costs nothing. Each long loop is a method of its own:
   * V8 compiles one while it first runs, without the code after it, and would then bail out there on every call.
   */
  private sortByCounting(start: number, end: number): void {
    if (this.isSorted(start, end)) return;
    const tallies = (this.tallies ??= int32s(this.classCount));
    const present = this.tally(tallies, start, end).sort((a, b) => a - b);
    let place = start;
    for (const classId of present) {
      const tally = tallies[classId];
      tallies[classId] = place;
      place += tally;
    }
    const spare = (this.spare ??= new TrieFrontier(int32s(this.keywords.length), 0));
    this.deal(tallies, start, end, spare);
    this.takeBack(start, end, spare);
    for (const classId of present) tallies[classId] = 0;
  }

  private isSorted(start: number, end: number): boolean {
    const { classes } = this;
    for (let i = start + 1; i < end; i++) if (classes[i - 1] > classes[i]) return false;
    return true;
  }

  /** Returns the classes that occur. */
  private tally(tallies: Int32Array, start: number, end: number): number[] {
    const { classes } = this;
    const present: number[] = [];
    for (let i = start; i < end; i++) if (tallies[classes[i]]++ === 0) present.push(classes[i]);
    return present;
  }

  private deal(places: Int32Array, start: number, end: number, target: TrieFrontier): void {
    const { keywords, classes } = this;
    for (let i = start; i < end; i++) {
      const place = places[classes[i]]++;
      target.keywords[place] = keywords[i];
      target.classes[place] = classes[i];
    }
  }

  private takeBack(start: number, end: number, source: TrieFrontier): void {
    const { keywords, classes } = this;
    for (let i = start; i < end; i++) {
      keywords[i] = source.keywords[i];
      classes[i] = source.classes[i];
    }
  }
}
