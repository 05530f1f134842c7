/** The library's errors. A program tells them apart by class and by field, since the wording may change. */
import { withCommas } from './wording.ts';

/** The base of every error that the library throws, except the `SyntaxError` of a malformed pattern. */
export class NerodeError extends Error {
  override name: string = 'NerodeError';
}

/** An argument or option has the wrong type, or a value that makes no sense. The message names it. */
export class ArgumentError extends NerodeError {
  override name: string = 'ArgumentError';
}

/** Saved bytes or a file are damaged, of another kind, or from a newer release. */
export class FormatError extends NerodeError {
  override name: string = 'FormatError';
  /** What is wrong, without any advice on options. */
  readonly problem: string;
  /** The line of the file, from 1, where the fault is on one. */
  readonly line: number | undefined;

  constructor(problem: string = '', details: { cause?: unknown; line?: number; advice?: string } = {}) {
    super(details.advice === undefined ? problem : `${problem}: ${details.advice}`, details);
    this.problem = problem;
    this.line = details.line;
  }
}

/** The exact answer would take more than a stated limit allows. */
export class LimitError extends NerodeError {
  override name: string = 'LimitError';
  /** What is too large, without the limit. */
  readonly problem: string;
  /** The value of the limit that was passed. */
  readonly limit: number;
  /** The option that raises the limit, or `undefined` where it is fixed. */
  readonly option: string | undefined;

  /** @param problem What is too large, as in "the DFA has too many states". */
  constructor(problem: string, limit: number, option?: string) {
    const remedy = option === undefined ? '' : `; the option ${option} raises it`;
    super(`${problem} (the limit is ${withCommas(limit)}${remedy})`);
    this.problem = problem;
    this.limit = limit;
    this.option = option;
  }
}

/** The input is well formed, but uses something that finite automata cannot do. */
export class UnsupportedError extends NerodeError {
  override name: string = 'UnsupportedError';
  /** The message without the position. */
  readonly problem: string;
  /** What was used, as in "backreference". */
  readonly construct: string;
  /** Its offset in the pattern, where it has one. */
  readonly position: number | undefined;

  constructor(construct: string, position?: number, reason?: string) {
    const place = position === undefined ? '' : ` at offset ${position}`;
    const why = reason === undefined ? '' : `: ${reason}`;
    super(`unsupported ${construct}${place}${why}`);
    this.problem = `unsupported ${construct}${why}`;
    this.construct = construct;
    this.position = position;
  }
}
