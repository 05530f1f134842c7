/** The messages between the page and the worker. */
import type { JOBS } from './jobs.ts';

export type Job = keyof typeof JOBS;
export type Input<J extends Job> = Parameters<(typeof JOBS)[J]>[0];
export type Result<J extends Job> = Awaited<ReturnType<(typeof JOBS)[J]>>;

/** An error as the page shows it. */
export interface Problem {
  readonly message: string;
  /** The offset in the pattern, if the error has one. */
  readonly position?: number;
  /** The line in the file, from 1, if the error has one. */
  readonly line?: number;
}

/** Something in a file that was read as its author may not have meant. */
export interface Warning {
  readonly message: string;
  /** Whether reading the file with `splitCommas` would mend it. */
  readonly isAboutCommas: boolean;
}

export interface Request {
  readonly job: Job;
  readonly input: unknown;
}

export type Reply = { readonly result: unknown } | { readonly problem: Problem };
