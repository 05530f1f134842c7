/**
 * One run of grep. patterns/ reads what to search for, and matchers/ has the library build an engine for it. search/
 * cuts the files into blocks of lines and searches them, on several threads if that pays. printing/ takes the results
 * in order.
 */
import { encodingOfTexts } from '../io/encodings.ts';
import { displayName } from '../io/input.ts';
import { standardOutput } from '../io/output.ts';
import { findFiles, isFolder, type WalkOptions } from '../io/paths.ts';
import { Progress } from '../io/progress.ts';
import { EXIT_NO, EXIT_TROUBLE } from '../io/report.ts';
import { isSmartTerminal, STDOUT } from '../io/terminal.ts';
import { BatchReader } from './search/batches.ts';
import type { GrepFlags } from './flags.ts';
import { LinePrinter } from './printing/line-printer.ts';
import { readPatterns } from './patterns/read-query.ts';
import { searchFiles } from './search/pipeline.ts';
import { dependsOnEncoding } from './patterns/query.ts';
import { type Report, Tally } from './printing/tally.ts';
import type { Outcome } from './search/task.ts';
import { TextStyle } from './printing/text-style.ts';

const NO_BYTES = Buffer.alloc(0);

function reportOf(flags: GrepFlags): Report {
  if (flags.quiet) return 'nothing';
  return flags.listed ?? (flags.count ? 'count' : 'lines');
}

function textStyleOf(flags: GrepFlags, operands: readonly string[]): TextStyle {
  const { colorWhen } = flags;
  const mayBeMany = operands.length > 1 || (flags.directories === 'recurse' && operands.every(isFolder));
  return new TextStyle({
    withFilename: flags.withFilename ?? mayBeMany,
    endsNamesWithZero: flags.null ?? false,
    lineNumber: flags.lineNumber ?? false,
    byteOffset: flags.byteOffset ?? false,
    onlyMatching: flags.onlyMatching ?? false,
    color:
      colorWhen === 'always' || (colorWhen !== 'never' && !process.env.NO_COLOR && isSmartTerminal(STDOUT)),
    nullData: flags.nullData ?? false,
    groupSeparator: flags.groupSeparator ?? '--',
  });
}

async function walkOptionsOf(flags: GrepFlags): Promise<WalkOptions> {
  const { directories, dereferenceRecursive, fileRules, excludeDir } = flags;
  const filters = fileRules || excludeDir ? (await import('./file-filter.ts')).fileFilters(flags) : {};
  const walk = {
    ...filters,
    recursive: directories === 'recurse',
    followsLinks: dereferenceRecursive ?? false,
  };
  return directories === 'skip' ? { ...walk, skipsFolder: () => true } : walk;
}

/** Returns the exit code. */
export async function grep(operands: string[], flags: GrepFlags): Promise<number> {
  const { query, matcher } = await readPatterns(flags, operands);
  const { invertMatch: invert = false, maxCount = Infinity, context } = flags;
  const { beforeContext: before = context, afterContext: after = context } = flags;
  const report = reportOf(flags);
  if (maxCount === 0 && report !== 'name-if-none') return EXIT_NO;

  const style = flags.json
    ? new (await import('./printing/json-style.ts')).JsonStyle(query)
    : textStyleOf(flags, operands);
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
    label: flags.label ?? displayName('-'),
    skipsBinary: flags.binaryFiles === 'without-match',
    hidesErrors: !flags.messages,
  });
  const { nullData } = query;
  const reader = new BatchReader({
    encoding: encodingOfTexts(flags),
    printsLines: report === 'lines',
    nullData,
  });
  const walk = await walkOptionsOf(flags);
  const batches = searchFiles(findFiles(operands, walk), {
    reader,
    matcher,
    query,
    threads: flags.threads,
    options: {
      invert,
      nullData,
      numbersLines: flags.lineNumber ?? flags.json ?? false,
      countsOnly: report !== 'lines',
      noticesBinary: flags.binaryFiles !== 'text' && !nullData,
      checksEncoding: dependsOnEncoding(query),
    },
  });

  const progress = new Progress('searching');
  const isOneFile = operands.length === 1 && !walk.recursive;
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
    if (style.hasOutput) {
      progress.clear();
      style.flush();
    }
    // Where nobody reads the results, the search goes on only until the exit code is known.
    if (tally.hasSelected && (report === 'nothing' || standardOutput.isClosed)) break;
    if (!mayWait) progress.update(reader.bytesRead, isOneFile ? reader.knownBytes : undefined);
  }
  progress.clear();
  if (tally.hasFailed && !(report === 'nothing' && tally.hasSelected)) return EXIT_TROUBLE;
  return tally.hasSelected ? 0 : EXIT_NO;
}
