import { availableParallelism } from 'node:os';
import { ArgumentError } from '../../index.ts';
import { readPatternLines } from '../io/pattern-file.ts';
import { isTerminal, Progress } from '../io/progress.ts';
import { EXIT_NO, EXIT_TROUBLE } from '../io/report.ts';
import { BatchReader } from './batches.ts';
import type { GrepFlags } from './flags.ts';
import { LinePrinter } from './line-printer.ts';
import { buildMatcher } from './matcher.ts';
import { findFiles, isFolder } from '../io/paths.ts';
import { searchFiles } from './pipeline.ts';
import { dependsOnEncoding, type Query } from './query.ts';
import { JsonStyle, type Style, TextStyle } from './style.ts';
import { type Report, Tally } from './tally.ts';
import type { Outcome } from './task.ts';

/** Each thread holds its own tables, and more than this many would only wait for memory or for the output. */
const MOST_DEFAULT_THREADS = 8;
const NO_BYTES = Buffer.alloc(0);

/** Takes the pattern off `operands` where no flag gives one. */
function readQuery(flags: GrepFlags, operands: string[]): Query {
  const given = flags.regexp ?? (flags.file ? [] : operands.splice(0, 1));
  if (given.length === 0 && !flags.file)
    throw new ArgumentError('no pattern was given; see nerode grep --help');
  const files = (flags.file ?? []).map((path) => readPatternLines(path, flags.encoding));
  const compiled = files.find(({ rules }) => rules !== undefined)?.rules;
  if (compiled && (files.length > 1 || given.length > 0 || flags.extendedRegexp)) {
    throw new ArgumentError(
      'a compiled matcher has its own options, so it cannot go with other patterns or -E',
    );
  }
  return {
    list: [...given.map((pattern) => `${pattern}\n`), ...files.map(({ list }) => list)].join(''),
    fixed: flags.fixedStrings ?? compiled !== undefined,
    ignoreCase: flags.ignoreCase ?? compiled?.ignoreCase ?? false,
    wholeWord: flags.wordRegexp ?? compiled?.wholeWord ?? false,
    wholeLine: flags.lineRegexp ?? false,
    maxSize: flags.maxSize,
    prefersFirst: compiled?.match === 'leftmost-first',
  };
}

function reportOf(flags: GrepFlags): Report {
  if (flags.quiet) return 'nothing';
  return flags.listed ?? (flags.count ? 'count' : 'lines');
}

function styleOf(flags: GrepFlags, operands: readonly string[]): Style {
  if (flags.json) return new JsonStyle();
  const mayBeMany = operands.length > 1 || (flags.recursive === true && operands.every(isFolder));
  return new TextStyle({
    withFilename: flags.withFilename ?? mayBeMany,
    lineNumber: flags.lineNumber ?? false,
    byteOffset: flags.byteOffset ?? false,
    onlyMatching: flags.onlyMatching ?? false,
    color:
      flags.colorWhen === 'always' || (flags.colorWhen !== 'never' && !process.env.NO_COLOR && isTerminal(1)),
  });
}

/** Returns the exit code. */
export async function grep(operands: string[], flags: GrepFlags, worker: URL): Promise<number> {
  const query = readQuery(flags, operands);
  const matcher = await buildMatcher(query);
  const { invertMatch: invert = false, maxCount = Infinity, context } = flags;
  const { beforeContext: before = context, afterContext: after = context } = flags;
  const report = reportOf(flags);
  if (maxCount === 0 && report !== 'name-if-none') return EXIT_NO;

  const style = styleOf(flags, operands);
  const marksGaps = before !== undefined || after !== undefined;
  const printer = new LinePrinter(style, matcher, {
    before: before ?? 0,
    after: after ?? 0,
    marksGaps,
    invert,
  });
  const tally = new Tally(style, printer, {
    report,
    maxCount,
    skipsBinary: flags.I ?? false,
    hidesErrors: !flags.messages,
  });
  const reader = new BatchReader(flags.encoding, report === 'lines');
  const batches = searchFiles(findFiles(operands, flags.recursive ?? false), {
    reader,
    matcher,
    query,
    worker,
    insistsOnThreads: flags.threads !== undefined,
    threads: flags.threads ?? Math.min(availableParallelism(), MOST_DEFAULT_THREADS),
    options: {
      invert,
      numbersLines: flags.lineNumber ?? flags.json ?? false,
      countsOnly: report !== 'lines',
      noticesBinary: !flags.text,
      checksEncoding: dependsOnEncoding(query),
    },
  });

  const progress = new Progress('searching');
  const isOneFile = operands.length === 1 && !flags.recursive;
  for await (const [{ buffer, blocks, mayWait }, outcomes] of batches) {
    const mayPrint = (outcome: Outcome, i: number): boolean =>
      blocks[i].isLast || outcome instanceof Error || (outcome.count > 0 && report === 'lines');
    if (outcomes.some(mayPrint)) progress.clear();
    blocks.forEach((block, i) =>
      tally.add(
        buffer ? Buffer.from(buffer, block.start, block.end - block.start) : NO_BYTES,
        block,
        outcomes[i],
      ),
    );
    if (report === 'nothing' && tally.hasSelected) break;
    if (style.hasOutput) {
      progress.clear();
      style.flush();
    }
    if (!mayWait) progress.update(reader.bytesRead, isOneFile ? reader.knownBytes : undefined);
  }
  progress.clear();
  if (tally.hasFailed && !(report === 'nothing' && tally.hasSelected)) return EXIT_TROUBLE;
  return tally.hasSelected ? 0 : EXIT_NO;
}
