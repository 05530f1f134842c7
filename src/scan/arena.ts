/**
 * Space for tables in the shared memory. The arena is a cache: the owner of a block can always write it again.
 * When it is full, every block is dropped at once. So nothing needs freeing, and memory stays bounded even in
 * a synchronous loop, where finalizers never run.
 */
import { SCRATCH_END } from './layout.ts';
import { growHeap, heap } from './memory.ts';

const ALIGNMENT = 64;
const FIRST_CAPACITY = 32 << 20;
/** Keeps every address a small integer in JavaScript engines. */
const LAST_CAPACITY = (1 << 30) - SCRATCH_END;

let capacity = FIRST_CAPACITY;
let used = 0;
let generation = 0;
/** Bytes in this generation whose owners had been dropped before, and so are likely to stay in use. */
let returned = 0;

function makeRoom(size: number): void {
  // Mostly returning owners mean that the live tables do not fit: dropping them again would only thrash.
  if (2 * returned > used) capacity = Math.min(2 * capacity, LAST_CAPACITY);
  capacity = Math.max(capacity, size);
  if (used + size <= capacity) return;
  generation++;
  used = 0;
  returned = 0;
}

/** A claim on arena space. Placing any block may drop all the others, so check `isPlaced` before each use. */
export class Block {
  /** Where the block starts, while it is placed. */
  address: number = 0;
  private generation = -1;

  get isPlaced(): boolean {
    return this.generation === generation;
  }

  /** Finds room for `bytes`, whose content is then arbitrary. Returns false if the memory cannot hold them. */
  place(bytes: number): boolean {
    const size = Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    if (size > LAST_CAPACITY) return false;
    if (used + size > capacity) makeRoom(size);
    const end = SCRATCH_END + used + size;
    // Growth is slow and its cost rises with the size, so small blocks take an eighth more than they need.
    if (end > heap().u8.length && !growHeap(Math.max(end, SCRATCH_END + used + (used >> 3)))) return false;
    if (this.generation >= 0 && !this.isPlaced) returned += size;
    this.address = end - size;
    this.generation = generation;
    used += size;
    return true;
  }
}
