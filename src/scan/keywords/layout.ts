/** Byte offsets in the image of a keyword machine. The kernels compile this file too, so it holds only literals. */

/** Cells that hold a number. */
export const NODE_COUNT = 0;
export const CLASS_COUNT = 4;
export const FIRST_WORD_CLASS = 8;
export const FILTER_KIND = 12;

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

/** Cells that hold the address of a table and its number of entries. */
export const FILTER_TABLE = 60;
export const FILTER_LENGTH = 64;
export const EDGE_TABLE = 68;
export const EDGE_LENGTH = 72;

/** The 16-bit class of each UTF-16 unit. */
export const CLASS_MAP = 128;
export const HEADER_END = 0x20080;

/** Values of FILTER_KIND. */
export const NO_FILTER = 0;
export const NIBBLE_FILTER = 1;
export const PAIR_FILTER = 2;

/** As many labels as one vector holds. */
export const FEW_CHILDREN = 8;
/** Any odd number with well-mixed bits would do. */
export const HASH_MULTIPLIER = 0x61c88647;
