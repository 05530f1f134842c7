/** One pattern of a set. Its engines are made at its first search, which in a large set may never come. */
import { Searcher } from '../meta/searcher.ts';
import { Strategy } from '../meta/strategy.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';

export class Member {
  readonly index: number;
  readonly pattern: CompiledPattern;
  /** The last search of the set that found this pattern. It saves clearing a table for each text. */
  foundIn: number = 0;
  private forText: Searcher | undefined;
  private forRegion: Searcher | undefined;

  constructor(index: number, pattern: CompiledPattern) {
    this.index = index;
    this.pattern = pattern;
  }

  /** `RegExp` counts no steps. A budget allows it one search for each pattern, so it gets none of many regions. */
  searcher(isWholeText: boolean): Searcher {
    if (isWholeText || this.pattern.settings.maxSteps === undefined)
      return (this.forText ??= new Searcher(new Strategy(this.pattern)));
    if (this.forRegion === undefined) {
      this.forRegion = new Searcher(new Strategy(this.pattern));
      this.forRegion.strategy.nativeFailed(0);
    }
    return this.forRegion;
  }
}
