/** Byte offsets in the image of a keyword machine. The kernels compile this file too, so it holds only literals. */

/** Cells that hold a state. The two roots come first, then other states without hits, then those with. */
export const START_STATE = 0;
export const IN_WORD_STATE = 4;
export const FIRST_HIT_STATE = 8;
/** From here on a state has no row, and is this number plus its node. */
export const FIRST_COMPACT_STATE = 12;

/** Cells that hold a number. */
export const ROW_COUNT = 16;
export const NODE_COUNT = 20;
export const FIRST_WORD_CLASS = 24;
export const HAS_FILTER = 28;

/** Cells that hold the address of an array with an entry for each node. */
export const STATE_OF_NODE = 32;
export const FIRST_CHILD = 36;
export const LABEL = 40;
export const LINK = 44;
export const LINK_BEFORE_NON_WORD = 48;
export const FIRST_HIT = 52;

/** For each of a keyword's first three units, 16 bytes of buckets by low nibble and 16 by high nibble. */
export const FILTER_MASKS = 64;
/** The 16-bit class of each UTF-16 unit. */
export const CLASS_MAP = 192;
export const HEADER_END = 0x200c0;
