/** The other threads. They take no task until they have warmed up, so that nothing waits for them. */
import type { Piscina } from 'piscina';
import { buildFile } from '../../io/build-files.ts';
import { BATCH_BYTES } from './buffer-pool.ts';
import type { Query } from '../patterns/query.ts';
import type { SelectOptions } from './select.ts';
import type { Outcome, Task } from './task.ts';

/** A worker holds several tasks, since the main thread hands out more only between its own. */
const TASKS_PER_WORKER = 4;

export interface WorkerSetup {
  readonly query: Query;
  readonly options: SelectOptions;
}

export class Workers {
  private pool: Piscina | undefined;
  private room = 0;
  private failure: Error | undefined;

  get hasStarted(): boolean {
    return this.pool !== undefined;
  }

  /** Each worker first searches a copy of the start of `sample`, which builds the rows that such text needs most. */
  async start(count: number, { query, options }: WorkerSetup, sample: Task): Promise<void> {
    const { Piscina } = await import('piscina');
    this.pool = new Piscina({
      filename: buildFile('grep/search/select.worker.js'),
      minThreads: count,
      maxThreads: count,
      concurrentTasksPerWorker: TASKS_PER_WORKER,
      recordTiming: false,
      workerData: { query, options },
    });
    this.pool.on('error', (error) => (this.failure = error));
    const end = Math.min(BATCH_BYTES, sample.parts.at(-1)!.end);
    const warmUp: Task = { buffer: sample.buffer!.slice(0, end), parts: [{ start: 0, end, offset: 0 }] };
    for (let i = 0; i < count; i++) {
      this.pool.run(warmUp).then(
        () => (this.room += TASKS_PER_WORKER),
        (error: Error) => (this.failure = error),
      );
    }
  }

  /** Gives the task to a worker, if one has room for it. */
  offer(task: Task): Promise<Outcome[]> | undefined {
    if (this.failure) throw this.failure;
    if (this.room === 0) return undefined;
    this.room--;
    return this.pool!.run(task).finally(() => this.room++);
  }

  async stop(): Promise<void> {
    await this.pool?.destroy();
  }
}
