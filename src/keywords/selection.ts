import type { KeywordMatch } from './match.ts';

/** The leftmost hits that a longer or earlier one may still replace. They ascend and do not overlap. */
export class Selection {
  private hits: KeywordMatch[] = [];
  private released = 0;

  /** A leftmost automaton never offers a hit that starts inside another, so each one wins over those it covers. */
  offer(hit: KeywordMatch): void {
    const { hits } = this;
    while (hits.length > this.released && hits[hits.length - 1].start >= hit.start) hits.pop();
    hits.push(hit);
  }

  /** Moves the hits that start before `offset` to `output`. */
  release(offset: number, output: KeywordMatch[]): void {
    const { hits } = this;
    while (this.released < hits.length && hits[this.released].start < offset)
      output.push(hits[this.released++]);
    if (2 * this.released <= hits.length) return;
    this.hits = hits.slice(this.released);
    this.released = 0;
  }
}
