import { MatchQueue } from '../engines/dfa/match-queue.ts';

/** One pass over a text, which finds its successive matches a stretch at a time and can pause between stretches. */
export abstract class Pass {
  readonly queue: MatchQueue = new MatchQueue();
  text: string = '';
  protected isDone: boolean = true;

  begin(text: string, from: number, keepsMatches: boolean): void {
    const { queue } = this;
    queue.clear();
    queue.keepsMatches = keepsMatches;
    queue.lastEnd = from;
    this.text = text;
    this.isDone = false;
    this.startAt(from);
  }

  /** Lets go of the text. */
  end(): void {
    this.text = '';
    this.isDone = true;
    this.queue.shrink();
  }

  /** Reads on until the queue has a match to take, and says whether it has. */
  fill(): boolean {
    const { queue } = this;
    if (queue.taken < queue.added) return true;
    queue.clear();
    while (queue.added === 0 && !this.isDone) this.advance();
    return queue.added > 0;
  }

  /** Reads to the end, and returns the number of matches. */
  count(): number {
    while (!this.isDone) this.advance();
    return this.queue.added;
  }

  /** Whether there is a match. The pass cannot go on afterwards. */
  test(): boolean {
    return this.fill();
  }

  /** The end of the first match, or `NO_MATCH`, in a text too short to be worth a pass. Any end will do if `isTest`. */
  abstract firstEnd(text: string, from: number, isTest: boolean): number;
  protected abstract startAt(from: number): void;
  /** Reads one more stretch. */
  protected abstract advance(): void;
}
