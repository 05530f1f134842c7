/** Byte offsets in Teddy's table. The kernels compile this file too, so it holds only literals. */

/** The table opens with its masks: each is two vectors, and then the number of its column. */
export const MASK_BYTES = 48;
export const MASK_COLUMN = 32;
export const MOST_MASKS = 4;

/** Cells of one byte. */
export const USES_SHUFFLES = 192;
export const MASK_COUNT = 193;
export const WIDTH = 194;

/** For each column, the buckets that allow each of the 256 low bytes. */
export const COLUMNS = 208;
