/** What the line kernels and their callers agree on. The kernels compile this file too, so it holds only literals. */

/** What becomes of a line. A machine gives one in place of a state as soon as it knows, so they are negative. */
export const MISS = -1;
export const HIT = -2;
/** The machine cannot tell, and another engine must. */
export const UNSURE = -3;
/** Only in the table: the cell has not been worked out. */
export const UNKNOWN = -4;

/** Eight lanes. Their length is no power of two, so that they fall into different sets of the cache. */
export const LONG_LANE = 10048;
/** The most bytes in a window, its last line feed included. An event for each fits between EVENTS and BYTE_CLASSES. */
export const LINES_LENGTH = 80384;

/** These kernels divide the scratch area in their own way. First, the column of each byte. */
export const COLUMN_OF_BYTE = 0x400;
/** The window, with a line feed before it. */
export const TEXT = 0x1000;
/** From a byte of the window to the low byte of the state after it. */
export const TO_TRACE = 0x14200;

/** The cells of RESULTS after a scan, as indexes of 32-bit numbers. */
export const EVENT_COUNT = 0;
/** The places that Teddy let through, and the bytes that were walked for them. */
export const CANDIDATE_COUNT = 1;
export const BYTES_WALKED = 2;

/**
 * A table opens with two rows for each verdict, in slots of this size, with the verdict in the cell before each.
 * The first four keep their verdict until the line ends. The others are the start row after such a line.
 */
export const SLOT_BYTES = 0x440;
export const ROW_IN_SLOT = 16;
/** Where the rows of states begin, with that of the start. */
export const FIRST_ROW = 0x2240;
/** Every row is aligned to 16 bytes, but for the start rows that are set off by these marks. */
export const HIT_MARK = 4;
export const UNDECIDED_MARK = 8;
