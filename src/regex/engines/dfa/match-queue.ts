/** Matches that a pass has found and its caller has not yet taken. Most come without their start. */
export const UNKNOWN_START = -1;

const FIRST_CAPACITY = 8;
const KEPT_CAPACITY = 128;

export class MatchQueue {
  /** If not, matches are only counted. */
  keepsMatches: boolean = true;
  /** How many have been added and taken, since the queue was last empty. */
  added: number = 0;
  taken: number = 0;
  /** The end of the match that was added last. */
  lastEnd: number = 0;
  ends: Int32Array = new Int32Array(FIRST_CAPACITY);
  starts: Int32Array = new Int32Array(FIRST_CAPACITY);

  clear(): void {
    this.added = this.taken = 0;
  }

  /** Lets go of the room that a dense stretch of matches needed. */
  shrink(): void {
    if (this.ends.length <= KEPT_CAPACITY) return;
    this.ends = new Int32Array(FIRST_CAPACITY);
    this.starts = new Int32Array(FIRST_CAPACITY);
  }

  add(start: number, end: number): void {
    if (this.keepsMatches) {
      this.reserve(1);
      this.starts[this.added] = start;
      this.ends[this.added] = end;
    }
    this.added++;
    this.lastEnd = end;
  }

  addEnds(ends: Int32Array, first: number, count: number, lastEnd: number): void {
    if (this.keepsMatches) {
      this.reserve(count);
      for (let i = 0; i < count; i++) {
        this.starts[this.added + i] = UNKNOWN_START;
        this.ends[this.added + i] = ends[first + i];
      }
    }
    this.added += count;
    this.lastEnd = lastEnd;
  }

  private reserve(count: number): void {
    if (this.added + count <= this.ends.length) return;
    const { starts, ends } = this;
    (this.starts = new Int32Array(2 * (this.added + count))).set(starts);
    (this.ends = new Int32Array(this.starts.length)).set(ends);
  }
}
