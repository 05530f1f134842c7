/** What the ways to search for needles have in common. */
export const NOT_FOUND = -1;

/** What finders need of meta/costs.ts, which explains each. */
export type FinderCosts = Readonly<
  Record<
    'shift' | 'memchrCall' | 'memchrUnit' | 'checkPlace' | 'teddyStart' | 'keywordsStart' | 'keywordsUnit',
    number
  > &
    Record<'firstWindow' | 'mostTeddyNeedles', number>
>;

/** Finds the places where a needle may start. It misses none. */
export interface Finder {
  /** A few words for `explain`. */
  readonly name: string;
  /** The expected nanoseconds for each unit of text. Only how finders and engines compare matters. */
  readonly cost: number;
  /** The nanoseconds that it takes to start on a text. */
  readonly startCost: number;
  /** The first such place from `from` on, or `NOT_FOUND`. Between resets, the text is the same and `from` ascends. */
  next(text: string, from: number): number;
  reset(): void;
}

/** The first window is short, so that an early match does not pay for the whole text. */
const GROWTH = 4;

/** A finder that examines a window of the text at a time, and hands out what it found there. */
export abstract class WindowFinder implements Finder {
  abstract readonly name: string;
  abstract readonly cost: number;
  abstract readonly startCost: number;
  /** The places found in the last window, ascending. */
  protected readonly places: number[] = [];
  protected count: number = 0;
  private taken = 0;
  private examined = 0;
  private readonly firstWindow: number;
  private readonly lastWindow: number;
  private window: number;

  constructor(firstWindow: number, lastWindow: number) {
    this.window = this.firstWindow = firstWindow;
    this.lastWindow = lastWindow;
  }

  reset(): void {
    this.count = this.taken = this.examined = 0;
    this.window = this.firstWindow;
  }

  next(text: string, from: number): number {
    for (;;) {
      for (; this.taken < this.count; this.taken++)
        if (this.places[this.taken] >= from) return this.places[this.taken];
      const start = Math.max(from, this.examined);
      if (start >= text.length) return NOT_FOUND;
      this.count = this.taken = 0;
      this.examined = this.examine(text, start, Math.min(text.length, start + this.window));
      this.window = Math.min(GROWTH * this.window, this.lastWindow);
    }
  }

  /** Sets `places` and `count` for the positions from `start` up to the one it returns, which is at most `end`. */
  protected abstract examine(text: string, start: number, end: number): number;
}
