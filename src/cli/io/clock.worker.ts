/** The thread that draws the clock of clock.ts. */
import { workerData } from 'node:worker_threads';
import { DRAWING, drawStatus, HELD, QUIET_MILLISECONDS, SHOWN } from './status-line.ts';

const cell = workerData as Int32Array;

setInterval(() => {
  const state = Atomics.load(cell, 0);
  if (state === HELD || Atomics.compareExchange(cell, 0, state, DRAWING) !== state) return;
  try {
    drawStatus(`working ${process.uptime().toFixed(1)} s`);
  } finally {
    Atomics.store(cell, 0, SHOWN);
    Atomics.notify(cell, 0);
  }
}, QUIET_MILLISECONDS);
