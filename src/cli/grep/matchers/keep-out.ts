/**
 * Perl's `\K`, which keeps what came before it out of the match. It does not change which lines are selected, and a
 * lookbehind is not the same: `a=\s*\K.*` must not start before the spaces. So the matcher selects the lines as usual,
 * and `Regex`, which has captures, finds the matches in them.
 */
import { UnsupportedError } from '../../../index.ts';
import { IntList, lineStart, WORD_CLASS } from '../../../internal.ts';
import { Regex } from '../../../regex/index.ts';
import { nameFromBytes, withRawBytes } from '../../io/raw-names.ts';
import type { LineMatcher, VisitMatch } from './matcher.ts';
import { swapZerosAndLineFeeds } from '../zero-bytes.ts';
import { fromPerlSyntax } from '../patterns/perl-dialect.ts';
import { patternsOf, type Query } from '../patterns/query.ts';

function regexOf(query: Query): Regex {
  const { ignoreCase, wholeLine, wholeWord, maxSize } = query;
  const [pattern, ...others] = patternsOf(query);
  if (others.length > 0)
    throw new UnsupportedError('\\K beside other patterns', undefined, 'join them with |');
  const body = `(?:${fromPerlSyntax(pattern, ignoreCase)})`;
  const source = wholeLine ? `^${body}$` : wholeWord ? `(?<!${WORD_CLASS})${body}(?!${WORD_CLASS})` : body;
  return new Regex(source, ignoreCase ? 'dgisu' : 'dgsu', { maxSize });
}

export function withKeepOut(matcher: LineMatcher, query: Query): LineMatcher {
  const regex = regexOf(query);
  const keepsReturn = query.nullData || /\\[rR]/.test(query.list);
  const ends = new IntList();

  /** Each byte that is not UTF-8 stays one character, so that offsets can be counted back. */
  function textOf(line: Uint8Array): string {
    const bytes = Buffer.from(line);
    if (query.nullData) swapZerosAndLineFeeds(bytes);
    return keepsReturn ? nameFromBytes(bytes) : nameFromBytes(bytes).replace(/\r$/, '');
  }

  function visitLine(text: string, start: number, visit: VisitMatch): void {
    let [unit, byte] = [0, start];
    const byteAt = (to: number): number =>
      (byte += Buffer.byteLength(withRawBytes(text.slice(unit, (unit = to)))));
    for (const { indices } of regex[Symbol.matchAll](text)) {
      // Each \K is an empty group, and there are no other groups.
      const from = Math.max(...indices!.map((span) => span?.[0] ?? 0));
      const to = indices![0]![1];
      if (from < to) visit(byteAt(from), byteAt(to), 0);
    }
  }

  return {
    matchingLines: matcher.matchingLines.bind(matcher),
    forEachMatch(lines, visit) {
      ends.length = 0;
      matcher.matchingLines(lines, ends);
      for (const end of ends.toArray()) {
        const start = lineStart(lines, end);
        visitLine(textOf(lines.subarray(start, end)), start, visit);
      }
    },
  };
}
