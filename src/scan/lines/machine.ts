/** A deterministic machine that reads one line by the code point. States are numbers from 0 up to 2^30. */
export interface LineMachine {
  readonly start: number;
  /** Whether the carriage return of a CRLF is part of the line. */
  readonly readsReturn: boolean;
  /** Ascending. The characters from one of these up to the next are alike. */
  readonly runStarts: Iterable<number>;
  /** ASCII characters of one class are alike. */
  classOf(char: number): number;
  /** A state, or the verdict if the rest of the line cannot change it. */
  next(state: number, char: number): number;
  /** The verdict on a line that ends in `state`. */
  verdictAtEnd(state: number): number;
}
