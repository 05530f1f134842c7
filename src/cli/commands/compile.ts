/** `nerode compile`. It reads its list or table as `replace` does. */
import type { Command } from 'commander';
import { saveCompiled } from '../io/compiled.ts';
import { isStandardOutput, print, printJson, writeOutput } from '../io/output.ts';
import { printableName } from '../io/terminal.ts';
import { addSourceFlags, readSource, type SourceFlags } from '../replace/source.ts';

interface CompileFlags extends SourceFlags {
  readonly output: string;
  readonly table?: true;
  readonly json?: true;
}

const EXAMPLES = `
Examples:
  nerode compile -i -w words.txt -o words.nrd && nerode grep -f words.nrd big.txt
  nerode compile --table spelling.csv -o spelling.nrd && nerode replace spelling.nrd big.txt`;

function compile(path: string, flags: CompileFlags): void {
  const isTable = flags.table ?? flags.header ?? flags.delimiter !== undefined;
  const { matcher, replacements } = readSource(path, isTable, flags);
  const { keywords } = matcher;
  const bytes = saveCompiled({ keywords, rules: matcher.options, replacements });
  writeOutput(flags.output, bytes);
  if (isStandardOutput(flags.output)) return;
  if (flags.json) printJson({ file: flags.output, keywords: keywords.length, bytes: bytes.length });
  else
    print(
      `${printableName(flags.output)}: ${keywords.length} keyword(s)${replacements ? ' with replacements' : ''}\n`,
    );
}

export function define(command: Command): void {
  command
    .description('save keywords and their options as a matcher that grep and replace load')
    .argument('<list>', 'a file with a keyword on each line')
    .requiredOption('-o, --output <file>', 'where to save the matcher')
    .option('--table', 'the file is a table of keywords and their replacements');
  addSourceFlags(command)
    .option('--json', 'print the summary as JSON')
    .addHelpText('after', EXAMPLES)
    .action(compile);
}
