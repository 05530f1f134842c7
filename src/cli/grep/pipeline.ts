/**
 * Searches batches on several threads and delivers them in order. The main thread is one of them: it searches
 * whatever the workers have no room for, so their start-up delays nothing. Few batches are under way at a time,
 * which keeps memory flat.
 */
import { setImmediate } from 'node:timers/promises';
import type { Piscina } from 'piscina';
import type { Batch, BatchReader } from './batches.ts';
import type { LineMatcher } from './matcher.ts';
import type { Query } from './query.ts';
import type { Found } from '../io/paths.ts';
import { runTask, type Selected, type SelectOptions, type Task } from './select.ts';

/** Workers start once the search looks like taking this long, which is about twice what starting them costs. */
const LONG_SEARCH_MILLISECONDS = 600;
/** The pace is judged after this much text, when the engines have warmed up. */
const WARM_BYTES = 16 << 20;
/** A worker holds several tasks, since the main thread hands out more only between its own. */
const TASKS_PER_WORKER = 4;
const BATCHES_PER_THREAD = 8;

interface Job {
  readonly batch: Batch;
  results?: Selected[];
  done?: Promise<unknown>;
}

export interface Pipeline {
  readonly reader: BatchReader;
  readonly matcher: LineMatcher;
  readonly query: Query;
  readonly options: SelectOptions;
  /** The most threads to search on, the main one included. */
  readonly threads: number;
  /** Whether to use them on any large input, however quickly one thread gets on. */
  readonly insistsOnThreads: boolean;
  readonly worker: URL;
}

/** The workers, once they are ready for tasks. */
class Workers {
  private pool: Piscina | undefined;
  private room = 0;
  private failure: Error | undefined;

  async start(count: number, { worker, query, options }: Pipeline): Promise<void> {
    const { Piscina } = await import('piscina');
    this.pool = new Piscina({
      filename: worker.href,
      minThreads: count,
      maxThreads: count,
      concurrentTasksPerWorker: TASKS_PER_WORKER,
      workerData: { query, options },
    });
    this.pool.on('error', (error) => (this.failure = error));
    this.pool.run({ buffer: new SharedArrayBuffer(0), bounds: [] }).then(
      () => (this.room = count * TASKS_PER_WORKER),
      (error: Error) => (this.failure = error),
    );
  }

  get hasStarted(): boolean {
    return this.pool !== undefined;
  }

  /** Gives the job to a worker, and says whether one had room for it. */
  offer(job: Job, task: Task): boolean {
    if (this.failure) throw this.failure;
    if (this.room === 0) return false;
    this.room--;
    job.done = this.pool!.run(task).then((results: Selected[]) => {
      job.results = results;
      this.room++;
    });
    // A failure is thrown where the job is awaited. Jobs that are never awaited fail when the pool stops.
    job.done.catch(() => {});
    return true;
  }

  async stop(): Promise<void> {
    await this.pool?.destroy();
  }
}

export async function* searchFiles(
  files: Iterable<Found>,
  pipeline: Pipeline,
): AsyncGenerator<[Batch, Selected[]]> {
  const { reader, matcher, options, threads } = pipeline;
  const workers = new Workers();
  const queue: Job[] = [];

  const startedAt = performance.now();
  let last = { at: startedAt, bytes: 0 };
  let bestPace = Infinity;

  /** Called for each batch. Files that are not open yet are unknown, so in a tree the time spent has to tell. */
  function isLong(): boolean {
    const now = { at: performance.now(), bytes: reader.bytesRead };
    if (last.bytes > 0)
      bestPace = Math.min(bestPace, (now.at - last.at) / Math.max(1, now.bytes - last.bytes));
    last = now;
    if (pipeline.insistsOnThreads) return reader.knownBytes >= WARM_BYTES;
    const left = now.bytes >= WARM_BYTES ? bestPace * (reader.knownBytes - now.bytes) : 0;
    return Math.max(left, now.at - startedAt) > LONG_SEARCH_MILLISECONDS;
  }

  /** Delivers the jobs that are done, and waits until at most `allowed` are left. */
  async function* deliver(allowed: number): AsyncGenerator<[Batch, Selected[]]> {
    while (queue.length > allowed || queue[0]?.results) {
      const job = queue.shift()!;
      await job.done;
      yield [job.batch, job.results!];
      reader.recycle(job.batch);
    }
  }

  try {
    for (const batch of reader.read(files)) {
      if (threads > 1 && !workers.hasStarted && !batch.mayWait && isLong())
        await workers.start(threads - 1, pipeline);
      const job: Job = { batch };
      const task = { buffer: batch.buffer, bounds: batch.blocks.map(({ start, end }) => ({ start, end })) };
      queue.push(job);
      if (batch.mayWait || !workers.offer(job, task)) job.results = runTask(matcher, task, options);
      if (workers.hasStarted) await setImmediate();
      yield* deliver(batch.mayWait ? 0 : threads * BATCHES_PER_THREAD);
    }
    yield* deliver(0);
  } finally {
    await workers.stop();
  }
}
