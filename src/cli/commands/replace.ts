import type { Command } from 'commander';
import { isUtf8 } from 'node:buffer';
import { ArgumentError } from '../../index.ts';
import { utf8Cut } from '../../internal.ts';
import type { Replacer } from '../../regex/index.ts';
import { displayName } from '../io/input.ts';
import { type Write, writeOutput } from '../io/output.ts';
import { Progress } from '../io/progress.ts';
import { aboutFile, warn } from '../io/report.ts';
import { isAsciiOnly, MISENCODED, TextStream } from '../io/text-stream.ts';
import { addSourceFlags, readSource, type SourceFlags } from '../replace/source.ts';

interface ReplaceFlags extends SourceFlags {
  readonly with?: string;
  readonly output?: string;
}

const CHUNK_BYTES = 1 << 18;

const EXAMPLES = `
A table has a keyword and its replacement in each row, or is a JSON object. The output is UTF-8.

Examples:
  nerode replace -w spelling.csv draft.txt -o final.txt
  tail -f app.log | nerode replace secrets.txt --with '***'`;

function rewrite(
  path: string,
  replacer: Replacer<Uint8Array>,
  checksEncoding: boolean,
  flags: ReplaceFlags,
  write: Write,
): void {
  const name = displayName(path);
  const stream = aboutFile(name, () => new TextStream(path, flags.encoding));
  const progress = new Progress(`replacing in ${name}`);
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  let isChecking = checksEncoding;
  try {
    aboutFile(name, () => stream.refuseIfOutput());
    if (stream.markBytes > 0) write('\ufeff');
    // Only whole characters are passed on, so that each chunk can be checked by itself.
    for (let held = 0, length = 1; length > 0;) {
      length = aboutFile(name, () => stream.read(buffer, held));
      const filled = held + length;
      const chunk = buffer.subarray(0, length === 0 ? filled : utf8Cut(buffer, 0, filled));
      if (isChecking && !isUtf8(chunk)) {
        isChecking = false;
        warn(`${name}: ${MISENCODED}`);
      }
      if (flags.output === undefined) progress.clear();
      write(replacer.write(chunk));
      held = buffer.copy(buffer, 0, chunk.length, filled);
      if (stream.size !== undefined) progress.update(stream.bytesRead, stream.size);
    }
    progress.clear();
    write(replacer.end());
  } finally {
    progress.clear();
    stream.close();
  }
}

function replace(tablePath: string, paths: string[], flags: ReplaceFlags): void {
  const { matcher, replacements } = readSource(tablePath, flags.with === undefined, flags);
  const by = flags.with ?? replacements;
  if (by === undefined)
    throw new ArgumentError(`${tablePath} was compiled without replacements: give one with --with`);
  const checksEncoding = !matcher.keywords.concat(by).every(isAsciiOnly);
  writeOutput(flags.output, (write) => {
    for (const path of paths.length > 0 ? paths : ['-'])
      rewrite(path, matcher.replacer(by), checksEncoding, flags, write);
  });
}

export function define(command: Command): void {
  command
    .description('apply a table of replacements to text of any size, in one pass')
    .argument('<table>', 'a table, a compiled matcher, or under --with a keyword on each line')
    .argument('[file...]', 'the text (default: standard input)')
    .option('--with <text>', 'replace every keyword by this text')
    .option('-o, --output <file>', 'write to a file, which may be the input, and only if all went well');
  addSourceFlags(command).addHelpText('after', EXAMPLES).action(replace);
}
