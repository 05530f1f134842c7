/** Keeps a prefilter or another short cut from being tried again and again on a text that it does not suit. */

/** In bytes or units of text. The longest pause bounds what is lost once the text has changed for the better. */
const FIRST_PAUSE = 1 << 18;
const LONGEST_PAUSE = 1 << 25;

/** Pauses a short cut that did not pay, for twice as long each time. */
export class Backoff {
  private pause = FIRST_PAUSE;
  private left = 0;

  /** Whether to try the short cut on the next `length` bytes or units. */
  allows(length: number): boolean {
    if (this.left <= 0) return true;
    this.left -= length;
    return false;
  }

  record(hasPaid: boolean): void {
    this.left = hasPaid ? 0 : this.pause;
    this.pause = hasPaid ? FIRST_PAUSE : Math.min(2 * this.pause, LONGEST_PAUSE);
  }
}
