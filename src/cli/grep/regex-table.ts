import { LineDfa } from '../../regex/lines/line-dfa.ts';
import { LineScanner } from '../../scan/lines/scanner.ts';
import { load } from './lazy.ts';
import { compileForLines, forOneLine, linePattern } from './line-pattern.ts';
import type { LineMatcher } from './matcher.ts';
import type { Query } from './query.ts';
import { TableMatcher } from './table-matcher.ts';

export function regexMatcher(query: Query): LineMatcher {
  const pattern = linePattern(query);
  const { program, settings } = compileForLines(forOneLine(pattern.expression), query.maxSize);
  const scanner = new LineScanner(
    new LineDfa(program, pattern.seeksReturn, settings.maxCacheBytes),
    (sample) => load('filter').planByteFilter(pattern.expression, sample),
  );
  return new TableMatcher(scanner, () => new (load('regex-matcher').RegexMatcher)(pattern));
}
