/** The variables of a generated backtracker, and its places in the scratch area. Positions are addresses of units. */
import { EVENTS, RESULTS, TRACE, WINDOW_LENGTH } from '../../../../scan/layout.ts';
import type { FunctionShape } from './assembler.ts';

/** The parameters. `START` is the start being tried, and `LAST` and `LIMIT` are as in `Backtracker.attempt`. */
export const START = 0;
export const LAST = 1;
export const LIMIT = 2;
/** From here on, the copy of the text may be too short to decide. */
export const EDGE = 3;
/** Where the text would begin and end, if all of it had been copied. */
export const TEXT_START = 4;
export const TEXT_END = 5;
export const TABLES = 6;
export const CREDIT = 7;
/** How many more matches are wanted after the first, each from the end of the one before it. */
export const WANTED = 8;

export const AT = 9;
export const CHARACTER = 10;
/** The top of the stack, and the first two numbers of the frame that was last taken from it. */
export const TOP = 11;
export const CASE = 12;
export const OWN = 13;
export const STOP = 14;
export const SPARE = 15;
/** The distance from the first start of a search to its last, and the offset in `SLOTS` of the present match. */
export const REACH = 16;
export const RECORD = 17;
export const VECTOR = 18;

export const SHAPE: FunctionShape = { parameters: 9, integers: 9, vectors: 1 };

/** An outcome besides those of `Outcome`: all starts before `START_REACHED` have failed, and more text is needed. */
export const NEEDS_TEXT = 3;

export const CREDIT_LEFT: number = RESULTS;
export const START_REACHED: number = RESULTS + 4;
export const RECORD_REACHED: number = RESULTS + 8;
export const SLOTS: number = TRACE;
/** The most slots of one call, over all its matches. */
export const MOST_RECORDED = 1024;
export const FRAME_BYTES = 12;
export const STACK: number = EVENTS;
export const STACK_LIMIT: number = EVENTS + 8 * WINDOW_LENGTH - FRAME_BYTES;
