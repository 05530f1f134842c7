/** Byte offsets in a `WasmTable`. The kernels compile this file too, so it holds only literals. */

/** Cells that hold a number. */
export const NODE_COUNT = 0;
export const CLASS_COUNT = 4;
export const FIRST_WORD_CLASS = 8;
export const IS_LEFTMOST = 12;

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

/** The address of the hash table of edges, and its number of entries. */
export const EDGE_TABLE = 60;
export const EDGE_LENGTH = 64;

/** The address of the nodes as a prefiltered scan reads them, or 0 if there is no prefilter. */
export const RECORDS = 68;
/** The units that the hashed prefilter reads, or 0 if there is none. Then its tables, with sizes as powers of two. */
export const PREFIX_LENGTH = 72;
export const GRAM_TABLE = 76;
export const GRAM_BITS = 80;
export const PREFIX_TABLE = 84;
export const PREFIX_BITS = 88;
/** The address of the table of one-byte codes, or 0 if codes take two bytes. */
export const BYTE_CODES = 92;
/** That table has what to add to each ASCII character to get its code, and from here on the code of each class. */
export const CODE_OF_CLASS = 0x80;

/** The 16-bit class of each UTF-16 unit. */
export const CLASS_MAP = 128;
export const HEADER_END = 0x20080;

/** A prefix fills at most 64 bits, with codes of one byte or of two. */
export const LONGEST_PREFIX = 8;
/** Likewise for grep, whose codes are the bytes of the text. Eight times 0xff would be taken for an empty slot. */
export const SHORTEST_BYTE_PREFIX = 5;
export const LONGEST_BYTE_PREFIX = 7;
/** The gram table has 2^7 bytes for each prefix while that fits the cache, and then 2^3 up to its greatest size. */
export const SPARSE_GRAM_BITS = 7;
export const CACHED_GRAM_BITS = 17;
export const DENSE_GRAM_BITS = 3;
export const MOST_GRAM_BITS = 20;
export const PREFIX_SLOT_BYTES = 16;
/** Prefixes that need to try more slots than this were chosen to collide, and get no prefilter. */
export const MOST_PROBES = 64;
export const RECORD_BYTES = 16;
/** Threads go no deeper, which bounds the recursion that writes records, and lets a byte hold the length of a hit. */
export const GREATEST_DEPTH = 0xff;
/** As many as the scratch area holds, with room for Teddy's last 64. */
export const MOST_THREADS = 0x4000;

/** In place of the number of Teddy's candidates, and in place of the result of a scan. */
export const BY_HASHING = -1;
export const GAVE_UP = -1;

/** As many labels as one vector holds. */
export const FEW_CHILDREN = 8;
/** Any odd number with well-mixed bits would do. */
export const HASH_MULTIPLIER = 0x61c88647;
