/** The messages between the page and the worker. */
import type { JOBS } from './jobs.ts';
import type { Problem } from './problem.ts';

export type Job = keyof typeof JOBS;
export type Input<J extends Job> = Parameters<(typeof JOBS)[J]>[0];
export type Result<J extends Job> = Awaited<ReturnType<(typeof JOBS)[J]>>;

export interface Request {
  readonly job: Job;
  readonly input: unknown;
}

export type Reply = { readonly result: unknown } | { readonly problem: Problem };
