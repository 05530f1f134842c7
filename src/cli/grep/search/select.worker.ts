/** A thread that searches batches. */
import { workerData } from 'piscina';
import { buildMatcher } from '../matchers/build-matcher.ts';
import { type Outcome, runTask, type Task } from './task.ts';
import type { WorkerSetup } from './workers.ts';

const { query, options } = workerData as Pick<WorkerSetup, 'query' | 'options'>;
const matcher = buildMatcher(query);

export default async function select(task: Task): Promise<Outcome[]> {
  return runTask(await matcher, task, options);
}
