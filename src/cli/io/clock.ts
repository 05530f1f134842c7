/**
 * Shows the time that a command has taken, for work that cannot tell how far it has come, such as a subset
 * construction or a layout. That work never yields, so a thread of its own draws the line.
 */
import { buildFile } from './build-files.ts';
import { BLANK, DRAWING, drawStatus, HELD, SHOWN } from './status-line.ts';

let cell: Int32Array | undefined;

export async function startClock(): Promise<void> {
  const { Worker } = await import('node:worker_threads');
  cell = new Int32Array(new SharedArrayBuffer(4));
  // A clock that fails is no reason to fail the command.
  new Worker(buildFile('io/clock.worker.js'), { workerData: cell }).on('error', () => {}).unref();
  process.on('exit', stopClock);
}

/** Takes the line away, and keeps the clock from drawing it. */
function hold(turn: Int32Array): void {
  for (;;) {
    const state = Atomics.load(turn, 0);
    if (state === DRAWING) Atomics.wait(turn, 0, DRAWING);
    else if (Atomics.compareExchange(turn, 0, state, HELD) === state)
      return state === SHOWN ? drawStatus() : undefined;
  }
}

/** For good: results are about to be printed, or something else needs the terminal. */
export function stopClock(): void {
  if (cell !== undefined) hold(cell);
  cell = undefined;
}

export function withoutClock(write: () => void): void {
  if (cell !== undefined) hold(cell);
  write();
  if (cell !== undefined) Atomics.store(cell, 0, BLANK);
}
