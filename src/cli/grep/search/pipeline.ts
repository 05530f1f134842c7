/**
 * Searches batches on several threads and delivers them in order. The main thread is one of them: it searches
 * whatever the workers have no room for. Few batches are under way at a time, which keeps memory flat.
 */
import type { Found } from '../../io/paths.ts';
import type { Batch, BatchReader } from './batches.ts';
import { Forecast } from './forecast.ts';
import type { LineMatcher } from '../matchers/matcher.ts';
import { type Outcome, runTask, type Task } from './task.ts';
import { type WorkerSetup, Workers } from './workers.ts';

const BATCHES_PER_THREAD = 8;
/** Each thread holds its own tables, and more than this many would only wait for memory or for the output. */
const MOST_DEFAULT_THREADS = 8;
/** In Deno each thread has its own file descriptors, so there the main thread does all the reading. */
const THREADS_SHARE_FILES = process.versions.deno === undefined;

interface Job {
  readonly batch: Batch;
  outcomes?: Outcome[];
  done?: Promise<unknown>;
}

export interface Pipeline extends WorkerSetup {
  readonly reader: BatchReader;
  readonly matcher: LineMatcher;
  /** The threads for any large input, the main one included. Without it, only a long search gets more than one. */
  readonly threads: number | undefined;
}

async function defaultThreads(): Promise<number> {
  return Math.min((await import('node:os')).availableParallelism(), MOST_DEFAULT_THREADS);
}

function taskOf({ buffer, blocks, unread }: Batch): Task {
  return {
    buffer,
    descriptor: unread?.descriptor,
    parts: blocks.map(({ start, end, offset }) => ({ start, end, offset })),
  };
}

export async function* searchFiles(
  files: Iterable<Found>,
  pipeline: Pipeline,
): AsyncGenerator<[Batch, Outcome[]]> {
  const { reader, matcher, options } = pipeline;
  let { threads } = pipeline;
  const workers = new Workers();
  const forecast = new Forecast(reader, pipeline.query);
  const queue: Job[] = [];

  function begin(batch: Batch): Job {
    const job: Job = { batch };
    const task = taskOf(batch);
    job.done = (batch.mayWait ? undefined : workers.offer(task))?.then(
      (outcomes) => (job.outcomes = outcomes),
    );
    // A failure is thrown where the job is awaited. Jobs that are never awaited fail when the pool stops.
    job.done?.catch(() => {});
    if (job.done === undefined) job.outcomes = runTask(matcher, task, options);
    return job;
  }

  /** Delivers the jobs that are done, and waits until at most `allowed` are left. */
  async function* deliver(allowed: number): AsyncGenerator<[Batch, Outcome[]]> {
    while (queue.length > allowed || queue[0]?.outcomes) {
      const job = queue.shift()!;
      await job.done;
      yield [job.batch, job.outcomes!];
      reader.recycle(job.batch);
    }
  }

  try {
    for (const batch of reader.read(files)) {
      const mayStart = threads !== 1 && !workers.hasStarted && !batch.mayWait;
      if (mayStart && (threads === undefined ? forecast.isLong : forecast.isLarge)) {
        threads ??= await defaultThreads();
        if (threads > 1) await workers.start(threads - 1, pipeline, taskOf(batch));
        reader.leavesReading = workers.hasStarted && THREADS_SHARE_FILES;
      }
      queue.push(begin(batch));
      if (workers.hasStarted) await new Promise(setImmediate);
      forecast.pause();
      yield* deliver(batch.mayWait ? 0 : (threads ?? 1) * BATCHES_PER_THREAD);
      forecast.resume();
    }
    yield* deliver(0);
  } finally {
    await workers.stop();
  }
}
