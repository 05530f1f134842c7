import { planByteFilter } from '../../regex/lines/byte-filter.ts';
import { LineDfa } from '../../regex/lines/line-dfa.ts';
import { LineScanner } from '../../scan/lines/scanner.ts';
import { compileForLines, forOneLine, linePattern } from './line-pattern.ts';
import type { LineMatcher, Query } from './matcher.ts';
import { RegexMatcher } from './regex-matcher.ts';
import { TableMatcher } from './table-matcher.ts';

export function regexMatcher(query: Query): LineMatcher {
  const pattern = linePattern(query);
  const { program, settings } = compileForLines(forOneLine(pattern.expression), query.maxSize);
  const scanner = new LineScanner(
    new LineDfa(program, pattern.seeksReturn, settings.maxCacheBytes),
    (sample) => planByteFilter(pattern.expression, sample),
  );
  return new TableMatcher(scanner, new RegexMatcher(pattern));
}
