/** The arguments, flags and help of `nerode sample`. */
import { type Command, Option } from 'commander';
import { addLengthOptions, addLimitOptions } from '../languages/length-flags.ts';
import type { SampleFlags } from '../sample/sample-action.ts';
import { wholeNumber } from '../io/flag-values.ts';

const EXAMPLES = `
Every word of the wanted lengths is equally likely, so most are of the longest. If
there is no longest, they may be 10 characters longer than the shortest. For test
data, --spread reaches every branch, optional part and short length instead.

Examples:
  nerode sample '[A-Z]{2}-\\d{4}' -n 5 --seed 1
  nerode sample 'GET|POST|id-\\d{6}' --spread
  nerode sample '(?=.*\\d)(?=.*[A-Z]).+' --length 12
  nerode sample --textbook '(a+b)*abb' --in-order`;

export function define(command: Command): void {
  addLengthOptions(command)
    .description('print random words of a language, one a line')
    .option('-n, --count <n>', 'how many words', wholeNumber(0), 10)
    .option('--seed <text>', 'the same seed gives the same words')
    .addOption(
      new Option('--in-order', 'print the first words, by length and then by character').conflicts('seed'),
    )
    .addOption(
      new Option('--spread', 'make test data that covers every branch and short length').conflicts([
        'inOrder',
        'anyCharacter',
      ]),
    )
    .option('--any-character', 'let . and \\s and negated classes give more than printable ASCII')
    .option('--json', 'print an array of strings');
  addLimitOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (source: string, flags: SampleFlags) => {
      (await import('../sample/sample-action.ts')).sample(source, flags);
    });
}
