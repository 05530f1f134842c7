/** One pattern of a set. Its engines are made at its first search, which in a large set may never come. */
import { Searcher } from '../meta/searcher.ts';
import { Strategy } from '../meta/strategy.ts';
import { CompiledPattern } from '../program/compiled-pattern.ts';

export class Member {
  readonly index: number;
  readonly pattern: CompiledPattern;
  /** The last search of the set that found this pattern. It saves clearing a table for each text. */
  foundIn: number = 0;
  /** Copies from the strategy, which in a large set is seldom in the processor's cache. */
  private direct = -1;
  private regexp: RegExp | undefined;
  private forText: Searcher | undefined;
  private forRegion: Searcher | undefined;

  constructor(index: number, pattern: CompiledPattern) {
    this.index = index;
    this.pattern = pattern;
  }

  /** On a short text the call is the cost, so it goes straight to `RegExp` where the strategy has allowed that. */
  test(text: string): boolean {
    try {
      if (text.length <= this.direct) return this.regexp!.test(text);
    } catch {
      // The searcher meets the same fault, and deals with it.
    }
    const searcher = this.searcher(true);
    const found = searcher.test(text, 0);
    this.regexp = searcher.strategy.regexp;
    if (!this.pattern.sticky) this.direct = searcher.strategy.directSearch;
    return found;
  }

  /**
   * Regions stay with our own engines. `RegExp` counts no steps, so a budget allows it only one search for each
   * pattern. And for the few short regions of most patterns, its proof and its compiler cost more than they save.
   */
  searcher(isWholeText: boolean): Searcher {
    if (isWholeText) return (this.forText ??= new Searcher(new Strategy(this.pattern)));
    const { flags, settings, tree, budget } = this.pattern;
    return (this.forRegion ??= new Searcher(
      new Strategy(new CompiledPattern('', flags, settings, tree, budget)),
    ));
  }
}
