/** The one line on standard error that follows long work. Any thread may draw it. */
import { escapeControls, writeStandardError } from './terminal.ts';

/** Work that ends sooner than this shows nothing. */
export const QUIET_MILLISECONDS = 500;
const CLEAR_LINE = '\r\x1b[K';

/** Replaces the line. Without text, that takes it away. */
export function drawStatus(text: string = ''): void {
  writeStandardError(CLEAR_LINE + escapeControls(text));
}

/** The values of the cell through which the main thread and the clock take turns at the line. */
export const BLANK = 0;
export const DRAWING = 1;
export const SHOWN = 2;
export const HELD = 3;
