/** Byte offsets in the image of a keyword machine. The kernels compile this file too, so it holds only literals. */

/** Cells that hold a number. */
export const NODE_COUNT = 0;
export const CLASS_COUNT = 4;
export const FIRST_WORD_CLASS = 8;
export const HAS_FILTER = 12;

/** Cells that hold the address of an array with an entry for each node. */
export const FIRST_CHILD = 16;
export const LABEL = 20;
export const LINK = 24;
export const LINK_BEFORE_NON_WORD = 28;
export const FIRST_HIT = 32;
export const STATE_OF_NODE = 36;

/** Cells that bound the space for rows. */
export const ROWS_START = 40;
export const ROWS_END = 44;

/** Cells that the kernels keep up to date. */
export const NEXT_PLAIN_STATE = 48;
export const FIRST_HIT_STATE = 52;
export const STEPS_WITHOUT_ROOM = 56;

/** For each of a keyword's first three units, 16 bytes of buckets by low nibble and 16 by high nibble. */
export const FILTER_MASKS = 64;
/** The 16-bit class of each UTF-16 unit. */
export const CLASS_MAP = 192;
export const HEADER_END = 0x200c0;
