/** Maps hits in decoded UTF-8 back to byte offsets in a plain search. */
import { heap } from '../scan/memory.ts';

/**
 * Turns places in a decoded window back into byte offsets. A hit may start in an earlier window, and with case
 * ignored its length in bytes is not the keyword's, so the offsets of the last units are kept in a ring.
 */
export class ByteOffsets {
  private readonly reach: number;
  private ring: Float64Array | undefined;
  private unitsBefore = 0;

  /** @param reach The most units that a hit spans. */
  constructor(reach: number) {
    this.reach = reach;
  }

  /** The offset of the unit at `place`, which is negative before the window. The window starts at byte `base`. */
  at(place: number, base: number): number {
    return place >= 0 ? base + heap().offsets[place] : this.ring![(this.unitsBefore + place) % this.reach];
  }

  /** Leaves a window of `length` units, of which the last `alive` may yet be part of a hit. */
  leave(length: number, alive: number, base: number): void {
    for (let place = Math.max(0, length - alive); place < length; place++) {
      (this.ring ??= new Float64Array(this.reach))[(this.unitsBefore + place) % this.reach] = this.at(
        place,
        base,
      );
    }
    this.unitsBefore += length;
  }
}
