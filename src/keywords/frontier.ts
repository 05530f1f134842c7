import { int32s, uint16s } from '../core/small-arrays.ts';

/** Up to this many keywords, insertion sort beats counting. */
const FEW = 24;

/** The keywords of a trie that is being built, grouped by node, and the next class of each. */
export class Frontier {
  readonly keywords: Int32Array;
  readonly classes: Uint16Array;
  private readonly classCount: number;
  private tallies: Int32Array | undefined;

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

  /** Visits only the classes that occur, so that a wide alphabet costs nothing. */
  private sortByCounting(start: number, end: number): void {
    const { keywords, classes } = this;
    const tallies = (this.tallies ??= int32s(this.classCount));
    const present: number[] = [];
    let isSorted = true;
    for (let i = start; i < end; i++) {
      if (tallies[classes[i]]++ === 0) present.push(classes[i]);
      if (i > start && classes[i - 1] > classes[i]) isSorted = false;
    }
    if (!isSorted) {
      let place = start;
      for (const classId of present.sort((a, b) => a - b)) {
        const tally = tallies[classId];
        tallies[classId] = place;
        place += tally;
      }
      const oldKeywords = keywords.slice(start, end);
      classes.slice(start, end).forEach((classId, i) => {
        keywords[tallies[classId]] = oldKeywords[i];
        classes[tallies[classId]++] = classId;
      });
    }
    for (const classId of present) tallies[classId] = 0;
  }
}
