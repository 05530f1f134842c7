/** `nerode passages`. */
import type { Command } from 'commander';
import { addTextFlags } from '../index/text-flags.ts';
import { passages } from '../passages/passages-action.ts';
import { wholeNumber } from '../io/flag-values.ts';

/** About eight words of prose, which two writers seldom share by chance. */
const DEFAULT_MIN_LENGTH = 40;

const EXAMPLES = `
Exits with 0 if a passage is shared, 1 if none is, and 2 after an error.

Examples:
  nerode passages source.txt essay1.txt essay2.txt
  nerode passages --all -n 80 essays/`;

export function define(command: Command): void {
  command
    .description('print the passages that files share with a source')
    .argument('<source>', 'a text file, a folder, or a file from nerode index build')
    .argument('[file...]', 'files or folders to compare with it; - is standard input')
    .option('-n, --min-length <n>', 'the fewest characters in a passage', wholeNumber(1), DEFAULT_MIN_LENGTH)
    .option('--all', 'compare each file with all those before it, not only with the source')
    .option('--json', 'print a line of JSON for each passage')
    .addHelpText('after', EXAMPLES)
    .action(passages);
  addTextFlags(command);
}
