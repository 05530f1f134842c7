/**
 * Searches many decoded lines at once for the union of the patterns, on the engines of `Regex`. To select lines it
 * asks only where matches end, which saves the work of finding their starts.
 */
import type { IntList } from '../../core/containers/int-list.ts';
import { WINDOW_LENGTH } from '../../scan/layout.ts';
import { windowEnd } from '../../scan/lines/bounds.ts';
import type { LineMatcher, VisitMatch } from '../../scan/lines/matcher.ts';
import { MATCH } from '../../scan/regex/entry.ts';
import { lookCount } from '../analysis/shape.ts';
import type { DfaWalker } from '../engines/dfa/walker.ts';
import { Searcher } from '../meta/searcher.ts';
import { Strategy } from '../meta/strategy.ts';
import { Sweeper } from '../meta/sweeper.ts';
import { resumeAfter } from '../program/characters.ts';
import { compileMany } from '../program/compile.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import type { LineDecoder } from './decoder.ts';
import {
  compileForLines,
  eachAlone,
  forAnyText,
  type LinePattern,
  unionOf,
  withRestOfLine,
} from './line-pattern.ts';

const OTHER_TERMINATORS = ['\r', '\u2028', '\u2029'];
/** With more needless matches than this in a window, it is quicker to let each match take the rest of its line. */
const MANY_REPEATS = 256;

/** A batch of matches, as their ends or their spans. No search starts while one is being read. */
const batch = /* @__PURE__ */ new Int32Array(1 << 14);

export class UnionMatcher implements LineMatcher {
  private readonly pattern: LinePattern;
  private readonly decoder: LineDecoder;
  private readonly searchers: Searcher[] = [];
  private namer: DfaWalker | undefined;
  private takesRestOfLine = false;

  constructor(pattern: LinePattern, decoder: LineDecoder) {
    this.pattern = pattern;
    this.decoder = decoder;
  }

  matchingLines(block: Uint8Array, ends: IntList): void {
    const { decoder } = this;
    for (let start = 0, end; start < block.length; start = end) {
      end = windowEnd(block, start, WINDOW_LENGTH);
      const text = decoder.decode(block.subarray(start, end));
      const searcher = this.searcherFor(text, this.takesRestOfLine);
      let repeats = 0;
      for (let next = 0, count = batch.length; count === batch.length && next <= text.length;) {
        count = searcher.findEnds(text, next, batch);
        for (let i = 0; i < count; i++) {
          if (batch[i] < next) repeats++;
          else next = decoder.addLine(batch[i], start, ends);
        }
      }
      this.takesRestOfLine ||= repeats > MANY_REPEATS;
    }
  }

  forEachMatch(lines: Uint8Array, visit: VisitMatch): void {
    const { decoder, pattern } = this;
    const text = decoder.decode(lines);
    const searcher = this.searcherFor(text, false);
    const names = pattern.namesPatterns && pattern.branches.length > 1;
    for (let at = 0; at < text.length;) {
      const filled = 2 * searcher.findMany(text, at, batch);
      for (let i = 0; i < filled; i += 2) {
        const start = batch[i];
        const end = batch[i + 1];
        if (end === start) continue;
        const index = names ? this.patternOf(searcher.pattern, text, start, end) : 0;
        visit(decoder.byteOffset(start), decoder.byteOffset(end), index);
      }
      if (filled < batch.length) break;
      at = resumeAfter(text, batch[filled - 2], batch[filled - 1], true);
    }
  }

  /**
   * The pattern that the union preferred. No earlier one matches from `start` at all, so it is the first that matches
   * from there to `end`, and a DFA that tells the patterns apart need read only the match.
   */
  private patternOf(
    { expression, settings, budget }: CompiledPattern,
    text: string,
    start: number,
    end: number,
  ): number {
    const walker = (this.namer ??= new Sweeper(
      compileMany(eachAlone(this.pattern), { unicode: true }),
      lookCount(expression),
      settings.maxCacheBytes,
      budget,
    ).walker);
    walker.begin(text, start, true);
    while (walker.at <= end) walker.forward(text, end + 1, MATCH);
    return walker.dfa.cache.stateAt(walker.matchEntry).matches.reduce((a, b) => Math.min(a, b));
  }

  private searcherFor(text: string, takesRestOfLine: boolean): Searcher {
    const isCareful = this.pattern.hasAnchors && OTHER_TERMINATORS.some((char) => text.includes(char));
    return (this.searchers[2 * Number(isCareful) + Number(takesRestOfLine)] ??= this.build(
      isCareful,
      takesRestOfLine,
    ));
  }

  private build(isCareful: boolean, takesRestOfLine: boolean): Searcher {
    let expression = unionOf(this.pattern);
    if (isCareful) expression = forAnyText(expression);
    if (takesRestOfLine) expression = withRestOfLine(expression);
    return new Searcher(new Strategy(compileForLines(expression, Infinity)));
  }
}
