/** `nerode grep`. */
import type { Command } from 'commander';
import { addFlags, type GrepFlags } from '../grep/flags.ts';
import { grep } from '../grep/grep-action.ts';

const EXAMPLES = `
Exits with 0 if a line was selected, 1 if none was, and 2 after an error.

Examples:
  nerode grep -F -i -w -f words.txt big.txt
  nerode grep -rn '(?<=TODO: )\\w+' src`;

export function define(command: Command): void {
  command
    .description('print the lines that match keywords or a regex, in linear time')
    .usage('[options] [pattern] [file...]')
    .argument('[operands...]')
    .addHelpText('after', EXAMPLES)
    .action(async (operands: string[], flags: GrepFlags) => {
      // All output has been written, and an orderly end would cost a tenth of the start-up time.
      process.exit(await grep(operands, flags));
    });
  addFlags(command);
}
