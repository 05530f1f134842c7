/** A deterministic machine that reads one line by the code point. States are numbers from 0 up to 2^30. */
export interface LineMachine {
  readonly start: number;
  /** Whether the carriage return of a CRLF is part of the line. */
  readonly readsReturn: boolean;
  /** In any order, the characters that may differ from the one before. Without the list, every one may. */
  readonly runStarts: Iterable<number> | undefined;
  /** ASCII characters of one class are alike. */
  classOf(char: number): number;
  /** A state, or the verdict if the rest of the line cannot change it. */
  next(state: number, char: number): number;
  /** The verdict on a line that ends in `state`. */
  verdictAtEnd(state: number): number;
}
