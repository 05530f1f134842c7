/**
 * An entry of a lazy DFA's table: the byte offset of the target's row, with flags in the low bits. The kernels
 * compile this file too, so it holds only literals.
 */

/** A match ends just before the character that this transition reads. */
export const MATCH = 1;
/** That match is empty. */
export const EMPTY = 2;
/** That match is final, and the target already belongs to the search for the next one. */
export const EMIT = 4;
/** No thread is left. */
export const DEAD = 8;
/** The table cannot answer. In place of a row is 0 if nothing is known yet, or else the number of a question. */
export const PENDING = 16;
/** In the target, no match has begun, so a prefilter may skip ahead. */
export const IDLE = 32;

export const FLAG_BITS = 6;
/** Masks the flags out. Rows start at multiples of 64 bytes. */
export const ROW = -64;
