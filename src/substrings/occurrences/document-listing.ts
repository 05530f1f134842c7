/**
 * Which documents a range of end positions touches, in time that follows the number of documents and not of
 * positions (Muthukrishnan's method). Each entry points to the one before it from the same document, so the
 * entries that point out of a range are the first of their documents in it.
 */
import type { Documents } from '../graph/documents.ts';
import { RangeExtremes } from './range-extremes.ts';

/** A range this short is read through, as that costs no more than asking for its least entry. */
const SHORT_RANGE = 64;

export class DocumentListing {
  private readonly previous: Int32Array;
  private readonly leastPrevious: RangeExtremes;

  constructor(documents: Documents, ends: Int32Array) {
    const documentOfUnit = new Int32Array(ends.length);
    documents.starts.forEach((start, document) =>
      documentOfUnit.fill(document, start, documents.endOf(document)),
    );
    const latest = new Int32Array(documents.count).fill(-1);
    this.previous = new Int32Array(ends.length);
    for (let place = 0; place < ends.length; place++) {
      const document = documentOfUnit[ends[place] - 1];
      this.previous[place] = latest[document];
      latest[document] = place;
    }
    this.leastPrevious = new RangeExtremes(this.previous, 'least');
  }

  /** One place in the range for each document that it touches. */
  placesIn(begin: number, end: number): number[] {
    const places: number[] = [];
    const pending = [[begin, end]];
    while (pending.length > 0) {
      const [low, high] = pending.pop()!;
      if (high - low <= SHORT_RANGE) {
        for (let place = low; place < high; place++) if (this.previous[place] < begin) places.push(place);
      } else if (this.leastPrevious.over(low, high) < begin) {
        const middle = (low + high) >>> 1;
        pending.push([low, middle], [middle, high]);
      }
    }
    return places;
  }
}
