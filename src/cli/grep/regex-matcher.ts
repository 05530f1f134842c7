import { resumeAfter } from '../../regex/characters.ts';
import { chooseEngine } from '../../regex/choose-engine.ts';
import { CompiledPattern } from '../../regex/compiled-pattern.ts';
import type { Engine } from '../../regex/engine.ts';
import { settingsOf } from '../../regex/options.ts';
import { WINDOW_LENGTH } from '../../scan/layout.ts';
import type { Expression } from '../../syntax/expression.ts';
import { Decoded } from './decoded.ts';
import { type LinePattern, linePattern } from './line-pattern.ts';
import { CR, LF, lineEnd, lineStart } from './lines.ts';
import type { LineMatcher, Query, Span } from './matcher.ts';

const ENDS_PER_CALL = 8192;
const OTHER_TERMINATORS = ['\r', '\u2028', '\u2029'];

/** Searches many lines at once, for where matches end. That tells their lines without the work of finding starts. */
export class RegexMatcher implements LineMatcher {
  private readonly query: Query;
  private readonly pattern: LinePattern;
  private readonly engine: Engine;
  private carefulEngine: Engine | undefined;
  private readonly slots = new Int32Array(2);
  private readonly matchEnds = new Int32Array(ENDS_PER_CALL);

  constructor(query: Query) {
    this.query = query;
    this.pattern = linePattern(query);
    this.engine = this.engineOf(this.pattern.expression);
  }

  matchingLines(block: Buffer): number[] {
    const ends: number[] = [];
    for (let start = 0; start < block.length;) {
      // As many lines as a window holds, or else the one that is longer.
      let end = start + WINDOW_LENGTH < block.length ? lineStart(block, start + WINDOW_LENGTH) : block.length;
      if (end === start) end = Math.min(lineEnd(block, start) + 1, block.length);
      this.search(block.subarray(start, end), start, ends);
      start = end;
    }
    return ends;
  }

  spans(line: Buffer): Span[] {
    const decoded = new Decoded(
      line.at(-1) === CR && !this.pattern.seeksReturn ? line.subarray(0, -1) : line,
    );
    const { text } = decoded;
    const { slots } = this;
    const engine = this.engineFor(text);
    const spans: Span[] = [];
    for (
      let at = 0;
      at < text.length && engine.find(text, at, slots);
      at = resumeAfter(text, slots[0], slots[1], true)
    ) {
      if (slots[1] > slots[0])
        spans.push({ start: decoded.byteOffset(slots[0]), end: decoded.byteOffset(slots[1]) });
    }
    return spans;
  }

  private search(lines: Buffer, base: number, ends: number[]): void {
    const decoded = new Decoded(lines);
    // Each CRLF becomes two line feeds, which keeps the offsets. The empty line between them is then passed over.
    const hidesReturns = !this.pattern.seeksReturn && lines.includes(CR);
    const text = hidesReturns ? decoded.text.replaceAll('\r\n', '\n\n') : decoded.text;
    const engine = this.engineFor(text);
    const lastEnd = lines.at(-1) === LF ? text.length - 1 : text.length;
    const { matchEnds } = this;
    for (let next = 0, count = matchEnds.length; count === matchEnds.length && next <= lastEnd;) {
      count = engine.findEnds(text, next, matchEnds);
      for (let i = 0; i < count; i++) {
        const matchEnd = matchEnds[i];
        if (matchEnd < next || matchEnd > lastEnd) continue;
        const found = decoded.text.indexOf('\n', matchEnd);
        const end = found < 0 ? text.length : found;
        const isBetween = hidesReturns && found === matchEnd && decoded.text[matchEnd - 1] === '\r';
        if (!isBetween) ends.push(base + decoded.byteOffset(end));
        next = end + 1;
      }
      if (count > 0 && matchEnds[count - 1] > lastEnd) break;
    }
  }

  private engineFor(text: string): Engine {
    const { careful } = this.pattern;
    if (careful === undefined || !OTHER_TERMINATORS.some((char) => text.includes(char))) return this.engine;
    return (this.carefulEngine ??= this.engineOf(careful));
  }

  private engineOf(expression: Expression): Engine {
    const { patterns, maxSize } = this.query;
    const parsed = { expression, unicode: true, groupCount: 0, groupNames: new Map() };
    return chooseEngine(new CompiledPattern(patterns.join('|'), 'gu', settingsOf({ maxSize }), parsed));
  }
}
