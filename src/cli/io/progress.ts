/** Shows how far long work has come, where standard error is a terminal. */
import { stopClock } from './clock.ts';
import { drawStatus, QUIET_MILLISECONDS } from './status-line.ts';
import { isSmartTerminal, STDERR } from './terminal.ts';

const REDRAW_MILLISECONDS = 100;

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
    if (!isSmartTerminal(STDERR)) {
      this.nextDraw = Infinity;
      return;
    }
    const amount = total ? `${Math.floor((100 * done) / total)}%` : done.toLocaleString('en-US');
    stopClock();
    drawStatus(`${this.label} ${amount}`);
    this.isShown = true;
  }

  /** Takes the line away. Call it before printing anything else. */
  clear(): void {
    if (this.isShown) drawStatus();
    this.isShown = false;
  }
}
