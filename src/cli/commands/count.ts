/** The arguments, flags and help of `nerode count`. */
import { type Command, Option } from 'commander';
import type { CountFlags } from '../count/count-action.ts';
import { addLengthOptions, addLimitOptions, parseLargeNumber } from '../languages/length-flags.ts';

const LENGTH_FLAGS = ['length', 'minLength', 'maxLength'];

const EXAMPLES = `
Without a length it counts all the words, or prints "infinite". With --max-length it
prints a row for each length.

Examples:
  nerode count '[A-Z]{2}\\d{4}'
  nerode count '(0|10)*1?' --length 10^18 --modulo 10^9+7
  nerode count '\\d*13\\d*' --from 1 --to 1000000`;

export function define(command: Command): void {
  const template = new Option('--template <text>', 'count the ways to fill each ? with one character');
  const from = new Option('--from <number>', 'with --to, the least number (default: 0)');
  const to = new Option('--to <number>', 'count and sum the words that are decimal numbers up to this one');
  addLengthOptions(command)
    .description('count the words of a language, exactly or modulo a number')
    .addOption(template.conflicts([...LENGTH_FLAGS, 'from', 'to']))
    .addOption(from.argParser(parseLargeNumber).conflicts(LENGTH_FLAGS))
    .addOption(to.argParser(parseLargeNumber).conflicts(LENGTH_FLAGS))
    .option('-m, --modulo <m>', 'give remainders by this number', parseLargeNumber)
    .option('--json', 'print JSON, with counts as strings of digits');
  addLimitOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (source: string, flags: CountFlags) => {
      (await import('../count/count-action.ts')).count(source, flags);
    });
}
