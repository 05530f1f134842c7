/** A hit. Offsets are half-open, and count UTF-16 units in a string and bytes in a `Uint8Array`. */
export interface KeywordMatch {
  start: number;
  end: number;
  /** The keyword's place in the list that the matcher was built from. */
  index: number;
}
