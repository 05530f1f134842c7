/**
 * The scratch area at the start of the shared memory. The kernels compile this file too, so it holds only
 * literals. Nothing in the area outlives a step of a search, and no user code runs during one: that is what
 * lets any number of searches interleave.
 */

/** The most UTF-16 units or bytes in one step. Small enough that a window stays in the second-level cache. */
export const WINDOW_LENGTH = 0x8000;

/** A few 32-bit cells for kernels that have more than one result. */
export const RESULTS = 0x100;
/** The window as UTF-16 units. Every region has slack after it, so a vector may overrun its end. */
export const UNITS = 0x1000;
/** The window as bytes: UTF-8 on its way in, or the low byte of each unit. */
export const BYTES = 0x11400;
/** For each unit decoded from UTF-8, its 16-bit offset in the window's bytes. */
export const OFFSETS = 0x19800;
/** The 32-bit state after each unit of a block. */
export const TRACE = 0x29c00;
/** Pairs of 32-bit numbers that a kernel found: one pair for each unit of a window, and one more. */
export const EVENTS = 0x30000;

/** Two regions last between steps. The keyword kernels keep a byte for each UTF-16 unit here. */
export const BYTE_CLASSES = 0x80000;

/** The regions of a prefiltered keyword scan. The code of each unit, as one byte or two. */
export const CODES = 0x90000;
/** The 32-bit places that a prefilter let through, and the pairs of a place and a node that verify them. */
export const CANDIDATES = 0xa0400;
export const THREADS = 0xc0800;
/** For each place, the 8-bit length and the 32-bit keyword of its longest hit. */
export const HIT_LENGTHS = 0xe0c00;
export const HIT_KEYWORDS = 0xe9000;
/** A bit for each byte of CODES, or for each place. */
export const MARKS = 0x109400;

/** The other lasting region: for each UTF-16 unit the one that it folds to, or 0. Its owner is in keywords/folding. */
export const FORMS = 0x110000;

/** Tables live above this address. */
export const SCRATCH_END = 0x130000;
