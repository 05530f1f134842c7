/** Runs jobs in the worker, one at a time. A job cannot be interrupted, so one that is not wanted costs the worker. */
import type { Problem } from '../work/problem.ts';
import type { Input, Job, Reply, Request, Result } from '../work/protocol.ts';

export type Outcome<J extends Job> =
  | { readonly result: Result<J>; readonly problem?: undefined }
  | { readonly result?: undefined; readonly problem: Problem };

interface Order {
  readonly request: Request;
  readonly signal: AbortSignal;
  readonly settle: (reply: Reply) => void;
}

/** Most jobs end sooner than a new worker could load Graphviz, so an unwanted one gets this long to do so. */
const GRACE_MILLISECONDS = 500;

const queue: Order[] = [];
let running: Order | undefined;
let worker: Worker | undefined;

function startWorker(): Worker {
  const started = new Worker(new URL('../work/worker.ts', import.meta.url), { type: 'module' });
  started.onmessage = ({ data }: MessageEvent<Reply>) => finish(data);
  started.onerror = () => endWorker('The worker could not run. Reload the page.');
  return started;
}

function endWorker(message: string): void {
  if (worker) worker.onmessage = worker.onerror = null;
  worker?.terminate();
  worker = undefined;
  finish({ problem: { message } });
}

function finish(reply: Reply): void {
  running?.settle(reply);
  running = undefined;
  runNext();
}

function runNext(): void {
  while (running === undefined && queue.length > 0) {
    const order = queue.shift()!;
    if (order.signal.aborted) continue;
    running = order;
    (worker ??= startWorker()).postMessage(order.request);
  }
}

/** The result of a job, or the problem that it met. If `signal` is aborted first, rejects with its reason. */
export function ask<J extends Job>(job: J, input: Input<J>, signal: AbortSignal): Promise<Outcome<J>> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abandon = (): void => {
      reject(signal.reason);
      setTimeout(() => running === order && endWorker('Stopped.'), GRACE_MILLISECONDS);
    };
    const settle = (reply: Reply): void => {
      signal.removeEventListener('abort', abandon);
      resolve(reply as Outcome<J>);
    };
    const order: Order = { request: { job, input }, signal, settle };
    signal.addEventListener('abort', abandon);
    queue.push(order);
    runNext();
  });
}
