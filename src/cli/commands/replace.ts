/** `nerode replace`. */
import type { Command } from 'commander';
import { textEncodingOption } from '../io/encodings.ts';
import { replace } from '../replace/rewrite.ts';
import { addSourceFlags } from '../replace/source.ts';

const EXAMPLES = `
A table has a keyword and its replacement in each row, or is JSON. The output is UTF-8.

Examples:
  nerode replace -w spelling.csv draft.txt -o final.txt
  tail -f app.log | nerode replace secrets.txt --with '***'`;

export function define(command: Command): void {
  command
    .description('apply a table of replacements to text of any size, in one pass')
    .argument('<table>', 'a table, a compiled matcher, or under --with a list of keywords')
    .argument('[file...]', 'the text (default: standard input)')
    .option('--with <text>', 'replace every keyword by this text')
    .option('-o, --output <file>', 'write to a file, which may be the input, and only if all went well');
  addSourceFlags(command).addOption(textEncodingOption()).addHelpText('after', EXAMPLES).action(replace);
}
