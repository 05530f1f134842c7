/** The error for a malformed pattern, in any of the regex syntaxes. */
const LONGEST_QUOTE = 200;

/** A malformed pattern. To callers it is the `SyntaxError` that `RegExp` throws, with a place added. */
export class PatternSyntaxError extends SyntaxError {
  /** The bare cause, as in "Nothing to repeat". */
  readonly problem: string;
  /** The offset in the pattern of the construct at fault. */
  readonly position: number;

  constructor(problem: string, source: string, flags: string, position: number, hint: string = '') {
    const quote = source.length > LONGEST_QUOTE ? `${source.slice(0, LONGEST_QUOTE)}…` : source;
    super(`Invalid regular expression: /${quote}/${flags}: ${problem} at offset ${position}${hint}`);
    this.problem = problem;
    this.position = position;
  }
}
