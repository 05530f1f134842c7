/** Teddy as a finder: it copies a window of the string to the shared memory, and searches it there. */
import { EVENTS, WINDOW_LENGTH } from '../../scan/layout.ts';
import { heap } from '../../scan/memory.ts';
import type { Teddy } from '../../scan/teddy/teddy.ts';
import { loadLowBytes } from '../../scan/window.ts';
import { LONGEST_NEEDLE } from '../analysis/literals.ts';
import { type FinderCosts, WindowFinder } from './finder.ts';

/** Bounds the list of places, and what is found in vain if the prefilter is then suspended. */
const MOST_PLACES = 128;

export class TeddyFinder extends WindowFinder {
  readonly name: string = 'Teddy';
  readonly cost: number;
  readonly startCost: number;
  private readonly teddy: Teddy;

  /** The kernels of `teddy` must be able to run. */
  constructor(teddy: Teddy, costs: FinderCosts) {
    super(costs.firstWindow, WINDOW_LENGTH - LONGEST_NEEDLE);
    this.teddy = teddy;
    this.startCost = costs.teddyStart;
    this.cost = teddy.cost;
  }

  protected examine(text: string, start: number, end: number): number {
    const { teddy, places } = this;
    if (!teddy.place()) {
      // Without memory nothing can be ruled out, and the prefilter soon gets itself suspended.
      places[this.count++] = start;
      return start + 1;
    }
    loadLowBytes(text, start, Math.min(text.length, end + teddy.buckets.width));
    this.count = teddy.find(end - start, start, MOST_PLACES, EVENTS);
    const { i32 } = heap();
    for (let i = 0; i < this.count; i++) places[i] = i32[EVENTS / 4 + i];
    return teddy.examined;
  }
}
