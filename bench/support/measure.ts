/** What the suites share, apart from timing in turns, which is in race.ts. */

/** Whether the command line asks for this part of a suite. Without filters, every part runs. */
export function isWanted(name: string): boolean {
  const filters = process.argv.slice(2);
  return filters.length === 0 || filters.includes(name);
}

/** The result and the milliseconds of a single run, for work that is too long to repeat. */
export function timeOnce<T>(work: () => T): { result: T; milliseconds: number } {
  const start = performance.now();
  const result = work();
  return { result, milliseconds: performance.now() - start };
}

/** The bytes in use after a full collection: the heap, array buffers and WebAssembly memory. */
export function heldBytes(): number {
  // The second pass releases the buffers that the first one found dead.
  globalThis.gc!();
  globalThis.gc!();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
