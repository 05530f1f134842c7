import { workerData } from 'piscina';
import { buildMatcher, type Query } from './matcher.ts';
import { runTask, type Selected, type SelectOptions, type Task } from './select.ts';

const { query, options } = workerData as { query: Query; options: SelectOptions };
const matcher = await buildMatcher(query);

export default function select(task: Task): Selected[] {
  return runTask(matcher, task, options);
}
