import { LineDfa } from '../../regex/lines/line-dfa.ts';
import { compile } from '../../regex/program/compile.ts';
import { LINE_TUNING, LineScanner, type LineTuning } from '../../scan/lines/scanner.ts';
import { load } from './lazy.ts';
import { compileForLines, forOneLine, linePattern } from './line-pattern.ts';
import type { LineMatcher } from './matcher.ts';
import type { Query } from './query.ts';
import { TableMatcher } from '../../scan/lines/table-matcher.ts';

/** The DFA's states may take this much for each row of the table, which comes to 6 MB. */
const STATE_BYTES_PER_ROW = 150;

export function regexMatcher(query: Query, tuning: LineTuning = LINE_TUNING): LineMatcher {
  const pattern = linePattern(query);
  const program = compile(compileForLines(forOneLine(pattern.expression), query.maxSize).expression, {
    unicode: true,
  });
  const machine = new LineDfa(program, pattern.seeksReturn, STATE_BYTES_PER_ROW * tuning.mostRows);
  const scanner = new LineScanner(
    machine,
    (sample) => load('prefilters').planBytePrefilter(pattern.expression, sample),
    tuning,
  );
  return new TableMatcher(scanner, () => new (load('regex-matcher').RegexMatcher)(pattern));
}
