/** Shared buffers, which are used again because touching fresh memory costs several times the search. */

/** Large enough to repay a message to another thread, small enough to be searched while it is still in cache. */
export const BATCH_BYTES: number = 1 << 20;
/** Room for the long lines of minified and binary files. Only what is written takes memory. */
const ROOMY_BYTES = 16 << 20;

export class BufferPool {
  private readonly spare = new Map<number, SharedArrayBuffer[]>([
    [BATCH_BYTES, []],
    [ROOMY_BYTES, []],
  ]);

  take(size: number): Buffer<SharedArrayBuffer> {
    const room = size <= BATCH_BYTES ? BATCH_BYTES : Math.max(size, ROOMY_BYTES);
    return Buffer.from(this.spare.get(room)?.pop() ?? new SharedArrayBuffer(room), 0, size);
  }

  giveBack(buffer: SharedArrayBuffer): void {
    this.spare.get(buffer.byteLength)?.push(buffer);
  }
}
