/** Chooses among the hits of a leftmost automaton in a plain search. */
import type { HitSink } from './match.ts';

const CELLS = 3;

/**
 * The leftmost hits that a longer or earlier one may still replace. They ascend and do not overlap, and are kept
 * as plain numbers, since many never become results.
 */
export class Selection implements HitSink {
  private readonly cells: number[] = [];
  private first = 0;
  private top = 0;

  /** A leftmost automaton never offers a hit that starts inside another, so each one wins over those it covers. */
  add(start: number, end: number, index: number): void {
    const { cells } = this;
    let { top } = this;
    while (top > this.first && cells[top - CELLS] >= start) top -= CELLS;
    cells[top] = start;
    cells[top + 1] = end;
    cells[top + 2] = index;
    this.top = top + CELLS;
  }

  /** Passes on the hits that start before `offset`. */
  release(offset: number, output: HitSink): void {
    const { cells, top } = this;
    let { first } = this;
    for (; first < top && cells[first] < offset; first += CELLS)
      output.add(cells[first], cells[first + 1], cells[first + 2]);
    this.first = first;
    if (2 * first <= top) return;
    for (let at = first; at < top; at++) cells[at - first] = cells[at];
    this.first = 0;
    this.top = top - first;
  }
}
