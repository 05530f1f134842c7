import { workerData } from 'piscina';
import { buildMatcher } from './matcher.ts';
import type { Query } from './query.ts';
import { runTask, type Selected, type SelectOptions, type Task } from './select.ts';

const { query, options } = workerData as { query: Query; options: SelectOptions };
const matcher = buildMatcher(query);

export default async function select(task: Task): Promise<Selected[]> {
  return runTask(await matcher, task, options);
}
