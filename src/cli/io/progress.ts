import { fstatSync, writeSync } from 'node:fs';

const STDERR = 2;
/** Work that ends sooner than this shows nothing. */
const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Loads `node:tty` only for a character device, since that costs a tenth of the start-up time. */
export function isTerminal(descriptor: 1 | 2): boolean {
  if (!fstatSync(descriptor).isCharacterDevice() || process.env.TERM === 'dumb') return false;
  return (descriptor === STDERR ? process.stderr : process.stdout).isTTY === true;
}

/** One line on standard error that follows long work, where that is a terminal. */
export class Progress {
  private readonly label: string;
  private nextDraw = Date.now() + QUIET_MILLISECONDS;
  private isShown = false;

  constructor(label: string) {
    this.label = label;
  }

  /** Shows a percentage, or the bare amount where the total is not known. */
  update(done: number, total?: number): void {
    if (Date.now() < this.nextDraw) return;
    this.nextDraw = Date.now() + REDRAW_MILLISECONDS;
    if (!isTerminal(STDERR)) {
      this.nextDraw = Infinity;
      return;
    }
    const amount = total ? `${Math.floor((100 * done) / total)}%` : done.toLocaleString('en-US');
    writeSync(STDERR, `${CLEAR_LINE}${this.label} ${amount}`);
    this.isShown = true;
  }

  /** Takes the line away. Call it before printing anything else. */
  clear(): void {
    if (this.isShown) writeSync(STDERR, CLEAR_LINE);
    this.isShown = false;
  }
}
