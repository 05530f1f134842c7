/** One pattern of a set. Its engines are made at its first search, which in a large set may never come. */
import type { Expression } from '../../syntax/expression.ts';
import { termsOf } from '../analysis/shape.ts';
import { Searcher } from '../meta/searcher.ts';
import { Strategy } from '../meta/strategy.ts';
import { CompiledPattern } from '../program/compiled-pattern.ts';

/** Has a match wherever `expression` has one, with far fewer DFA states for the likes of `[\w.-]{0,50}key`. */
function withoutOptionalStart(expression: Expression): Expression {
  if (expression.kind === 'union')
    return { kind: 'union', items: expression.items.map(withoutOptionalStart) };
  const terms = termsOf(expression);
  const first = terms.findIndex((term) => term.kind !== 'repeat' || term.min > 0);
  return first > 0 ? { kind: 'concat', items: terms.slice(first) } : expression;
}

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

  /**
   * On a short text the call is the cost, so it goes straight to `RegExp` where the strategy has allowed that. Even
   * reading the `length` of strings of many shapes is slow, so the caller does that once.
   */
  test(text: string, length: number): boolean {
    try {
      if (length <= this.direct) return this.regexp!.test(text);
    } catch {
      // The searcher meets the same fault, and deals with it.
    }
    return this.noted(this.searcher.test(text, 0));
  }

  exec(text: string, length: number): RegExpExecArray | null {
    try {
      if (length <= this.direct) return this.regexp!.exec(text);
    } catch {
      // As above.
    }
    return this.noted(this.searcher.exec(text, 0));
  }

  get searcher(): Searcher {
    return (this.forText ??= new Searcher(new Strategy(this.pattern)));
  }

  /**
   * Tells whether a region has a match, and in which lines. It stays with our own engines: `RegExp` counts no steps,
   * so a budget cannot allow it any number of regions, and for a few its compiler costs more than it saves.
   */
  get regionSearcher(): Searcher {
    if (this.forRegion !== undefined) return this.forRegion;
    const { flags, settings, tree, expression, budget } = this.pattern;
    const shorter = { ...tree, expression: withoutOptionalStart(expression) };
    return (this.forRegion = new Searcher(
      new Strategy(new CompiledPattern('', flags, settings, shorter, budget)),
    ));
  }

  private noted<Result>(result: Result): Result {
    const { regexp, directSearch } = this.searcher.strategy;
    this.regexp = regexp;
    if (!this.pattern.sticky) this.direct = directSearch;
    return result;
  }
}
