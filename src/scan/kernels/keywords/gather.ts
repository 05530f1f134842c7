/**
 * Fetches scattered entries of a large table. Most of them miss the cache, and the shorter a loop is, the more of its
 * misses the processor can overlap. So this one only copies, and the work is done on the copies.
 */
import { TRACE } from '../../layout';

/** The bytes of THREADS that are worked on at a time. Their copies take twice as many, and stay in the nearest cache. */
export const BATCH = 4096;

/** Copies to TRACE the sixteen bytes that each thread from `first` up to `end` points to. There must be one. */
export function gather(first: i32, end: i32): void {
  let thread = first;
  let copy = 0;
  do {
    v128.store(copy, v128.load(load<i32>(thread, 4)), TRACE);
    copy += 16;
  } while ((thread += 8) < end);
}
