import { LimitError } from 'nerode';
import type { Problem, Warning } from './protocol.ts';

/** The page points at the place itself, and has neither options nor flags to offer. */
const NOT_FOR_THE_PAGE = / at offset \d+|; the option \w+ raises it/;
const ENCODING_ADVICE = /name the file's encoding.*/;
const COMMA_ADVICE = /;[^;]*--split-commas.*/;

function sentenceOf(clause: string): string {
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}${/[.?]$/.test(clause) ? '' : '.'}`;
}

export function warningOf(warning: string): Warning {
  return {
    message: sentenceOf(warning.replace(COMMA_ADVICE, '')),
    isAboutCommas: COMMA_ADVICE.test(warning),
  };
}

export function problemOf(error: unknown): Problem {
  const { message, problem = message, position } = error as Error & { problem?: string; position?: number };
  const cause = problem.replace(NOT_FOR_THE_PAGE, '').replace(ENCODING_ADVICE, 'save the file as UTF-8');
  const line = /^line (\d+)/.exec(cause)?.[1];
  return {
    message: sentenceOf(cause),
    position,
    line: line === undefined ? undefined : Number(line),
  };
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
