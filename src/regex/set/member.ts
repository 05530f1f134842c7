/** One pattern of a set. Its engines are made at its first search, which in a large set may never come. */
import { Searcher } from '../meta/searcher.ts';
import { Strategy } from '../meta/strategy.ts';
import { CompiledPattern } from '../program/compiled-pattern.ts';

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

  /** On a short text the call is the cost, so it goes straight to `RegExp` where the strategy allows that. */
  test(text: string): boolean {
    const searcher = this.forText ?? this.searcher(true);
    const { strategy } = searcher;
    if (text.length <= strategy.directSearch && !this.pattern.sticky) {
      try {
        return strategy.regexp!.test(text);
      } catch {
        strategy.nativeFailed(text.length);
      }
    }
    return searcher.test(text, 0);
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
