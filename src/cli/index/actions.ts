/** The subcommands of `nerode index`. */
import { accessSync } from 'node:fs';
import { dirname } from 'node:path';
import { amount } from '../../internal.ts';
import { isStandardOutput, print, printJson, standardOutput, writeOutput } from '../io/output.ts';
import { withRawBytes } from '../io/raw-names.ts';
import { aboutFile, EXIT_NO } from '../io/report.ts';
import { isTerminal, printableName, STDOUT } from '../io/terminal.ts';
import { indexTexts, readTexts, type TextFlags, withPlainLineEnds } from './texts.ts';
import { fileSize, isIndexFile, nameOf, openIndex } from './index-file.ts';
import { Places } from './places.ts';
import { ResultPrinter } from './printer.ts';

interface OutputFlags {
  readonly json?: boolean;
}

/** Finds out before a long build that its result would have nowhere to go. */
function checkOutput(path: string): void {
  if (path === '-') {
    if (isTerminal(STDOUT)) throw new Error('an index is binary: give -o a file, or pipe the output');
  } else if (fileSize(path) > 0 && !isIndexFile(path)) {
    // In `-o *.txt`, the shell would make the first text the output.
    throw new Error(`${path}: it exists and is not an index, so it is not replaced`);
  } else {
    aboutFile(path, () => accessSync(withRawBytes(dirname(path))));
  }
}

export function build(
  operands: string[],
  flags: TextFlags & OutputFlags & { readonly output: string },
): void {
  const { output } = flags;
  checkOutput(output);
  const index = indexTexts(readTexts(operands, flags), flags.maxLength);
  const bytes = index.toBytes();
  writeOutput(output, bytes);
  if (isStandardOutput(output)) return;
  const summary = {
    index: output,
    files: index.documentCount,
    characters: index.length,
    bytes: bytes.length,
  };
  if (flags.json) return printJson(summary);
  print(
    `${printableName(output)}: ${amount(summary.files, 'file')}, ${amount(summary.characters, 'character')}, ${amount(summary.bytes, 'byte')}\n`,
  );
}

/** An unset shell variable is the usual source of an empty query. */
function checkQuery(query: string): string {
  if (query === '') throw new Error('the query is empty, so it would match everywhere');
  return withPlainLineEnds(query);
}

export function find(
  path: string,
  typed: string,
  flags: OutputFlags & { readonly filesWithMatches?: boolean; readonly maxCount?: number },
): void {
  const query = checkQuery(typed);
  const { index } = openIndex(path);
  const printer = new ResultPrinter(flags.json);
  if (flags.filesWithMatches) {
    for (const document of index.documentsWith(query).slice(0, flags.maxCount)) {
      printer.add({ file: nameOf(index, document) }, printableName(nameOf(index, document)));
    }
  } else {
    let current: { document: number; places: Places } | undefined;
    for (const { document, start, end } of index.findAll(query).slice(0, flags.maxCount)) {
      if (standardOutput.isClosed) break;
      if (current?.document !== document)
        current = { document, places: new Places(index.documentText(document)) };
      const file = nameOf(index, document);
      const { line, column } = current.places.at(start);
      const text = current.places.excerpt(start, end);
      printer.add({ file, line, column, text }, `${printableName(file)}:${line}:${column}:${text}`);
    }
  }
  printer.flush();
  if (printer.count === 0) process.exitCode = EXIT_NO;
}

export function count(path: string, typed: string[], flags: OutputFlags): void {
  const queries = typed.map(checkQuery);
  const { index } = openIndex(path);
  const printer = new ResultPrinter(flags.json);
  for (const query of queries) {
    const hits = index.count(query);
    printer.add(
      { query, count: hits },
      queries.length === 1 ? `${hits}` : `${hits}\t${query.replaceAll('\n', '\\n')}`,
    );
  }
  printer.flush();
  if (!queries.some((query) => index.has(query))) process.exitCode = EXIT_NO;
}

export function stats(path: string, flags: OutputFlags): void {
  const { index, size } = openIndex(path);
  const figures = {
    files: index.documentCount,
    characters: index.length,
    states: index.stateCount,
    transitions: index.transitionCount,
    distinctSubstrings: index.distinctSubstrings(),
    longestRepeat: index.longestRepeat().length,
    bytes: size,
  };
  if (flags.json) return printJson(figures);
  for (const [key, figure] of Object.entries(figures)) {
    const label = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    print(`${label.padEnd(20)} ${figure.toLocaleString('en-US')}\n`);
  }
}
