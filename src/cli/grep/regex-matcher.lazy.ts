import { CR, LF } from '../../core/line-ends.ts';
import type { IntList } from '../../core/containers/int-list.ts';
import { resumeAfter } from '../../regex/program/characters.ts';
import { Searcher } from '../../regex/meta/searcher.ts';
import { Strategy } from '../../regex/meta/strategy.ts';
import { WINDOW_LENGTH } from '../../scan/layout.ts';
import { Decoder } from './decoder.ts';
import { compileForLines, forAnyText, type LinePattern, withRestOfLine } from './line-pattern.ts';
import { windowEnd } from './lines.ts';
import type { LineMatcher, VisitMatch } from './matcher.ts';

const ENDS_PER_CALL = 8192;
const OTHER_TERMINATORS = ['\r', '\u2028', '\u2029'];
/** With more needless matches than this in a window, it is quicker to let each match take the rest of its line. */
const MANY_REPEATS = 256;

/**
 * Each CRLF becomes two line feeds, which keeps the offsets. The empty line between them must be passed over.
 * A carriage return that ends the file is a CRLF cut short.
 */
function withoutReturns(text: string): string {
  const whole = text.replaceAll('\r\n', '\n\n');
  return whole.endsWith('\r') ? `${whole.slice(0, -1)}\n` : whole;
}

/** Searches many lines at once, for where matches end. That tells their lines without the work of finding starts. */
export class RegexMatcher implements LineMatcher {
  private readonly pattern: LinePattern;
  private readonly engines: Searcher[] = [];
  private readonly decoder = new Decoder();
  private readonly bounds = new Int32Array(2 * ENDS_PER_CALL);
  private readonly matchEnds = new Int32Array(ENDS_PER_CALL);
  private takesRestOfLine = false;

  constructor(pattern: LinePattern) {
    this.pattern = pattern;
  }

  matchingLines(block: Buffer, ends: IntList): void {
    for (let start = 0; start < block.length;) {
      const end = windowEnd(block, start, WINDOW_LENGTH);
      this.search(block.subarray(start, end), start, ends);
      start = end;
    }
  }

  forEachMatch(lines: Buffer, visit: VisitMatch): void {
    const { decoder, bounds } = this;
    const original = decoder.decode(lines);
    const text = this.pattern.seeksReturn ? original : withoutReturns(original);
    const engine = this.engineFor(text, false);
    for (let at = 0; at < text.length;) {
      const filled = 2 * engine.findMany(text, at, bounds);
      for (let i = 0; i < filled; i += 2) {
        if (bounds[i + 1] > bounds[i])
          visit(decoder.byteOffset(bounds[i]), decoder.byteOffset(bounds[i + 1]), 0);
      }
      if (filled < bounds.length) break;
      at = resumeAfter(text, bounds[filled - 2], bounds[filled - 1], true);
    }
  }

  private search(lines: Buffer, base: number, ends: IntList): void {
    const { decoder, matchEnds } = this;
    const original = decoder.decode(lines);
    const hidesReturns = !this.pattern.seeksReturn && lines.includes(CR);
    const text = hidesReturns ? withoutReturns(original) : original;
    const engine = this.engineFor(text, this.takesRestOfLine);
    const lastEnd = text.endsWith('\n') ? text.length - 1 : text.length;
    let repeats = 0;
    for (let next = 0, count = matchEnds.length; count === matchEnds.length && next <= lastEnd;) {
      count = engine.findEnds(text, next, matchEnds);
      for (let i = 0; i < count && matchEnds[i] <= lastEnd; i++) {
        const matchEnd = matchEnds[i];
        if (matchEnd < next) {
          repeats++;
          continue;
        }
        const found = original.charCodeAt(matchEnd) === LF ? matchEnd : original.indexOf('\n', matchEnd);
        const end = found < 0 ? text.length : found;
        const isBetween = hidesReturns && found === matchEnd && original.charCodeAt(matchEnd - 1) === CR;
        if (!isBetween) ends.push(base + decoder.byteOffset(end));
        next = end + 1;
      }
    }
    this.takesRestOfLine ||= repeats > MANY_REPEATS;
  }

  private engineFor(text: string, takesRestOfLine: boolean): Searcher {
    const isCareful = this.pattern.hasAnchors && OTHER_TERMINATORS.some((char) => text.includes(char));
    return (this.engines[2 * Number(isCareful) + Number(takesRestOfLine)] ??= this.build(
      isCareful,
      takesRestOfLine,
    ));
  }

  private build(isCareful: boolean, takesRestOfLine: boolean): Searcher {
    let { expression } = this.pattern;
    if (isCareful) expression = forAnyText(expression);
    if (takesRestOfLine) expression = withRestOfLine(expression);
    return new Searcher(new Strategy(compileForLines(expression, Infinity)));
  }
}
