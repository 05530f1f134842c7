/** Puts the library's errors into the page's words. The page points at the place itself, and has no options to offer. */
import { LimitError } from 'nerode';
import { numeral, sentenceOf } from '../wording.ts';

/** An error as the page shows it. */
export interface Problem {
  readonly message: string;
  /** The offset in the pattern, if the error has one. */
  readonly position?: number;
  /** The line in the file, from 1, if the error has one. */
  readonly line?: number;
}

export function problemOf(error: unknown): Problem {
  const {
    message,
    problem = message,
    position,
    line,
  } = error as Error & Partial<Problem> & { problem?: string };
  const limit = error instanceof LimitError ? ` (the limit is ${numeral(error.limit)})` : '';
  return { message: sentenceOf(problem + limit), position, line };
}

/** The result of `work`, or of `otherwise` if it passes a limit. */
export function withinLimits<T>(work: () => T, otherwise: (reason: string) => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return otherwise(problemOf(error).message);
    throw error;
  }
}
