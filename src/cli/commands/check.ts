/** `nerode check`: whether some text makes a regex slow. */
import { type Command, Option } from 'commander';
import type { CheckFlags } from '../check/check-rules.ts';
import { encodingOption } from '../io/encodings.ts';
import { wholeNumber } from '../io/flag-values.ts';

const HELP = String.raw`
A pattern is a JavaScript regex, bare (\s+$) or as a literal (/\s+$/g). A file has
one on each line, and blank lines and those that start with '# ' are skipped. A
file named *.json is an array of them. Exits with 0 if all are safe, with 1 if
some pattern is not, and with 2 if one is malformed or cannot be decided.

Examples:
  nerode check '^(\w+\s?)*$'
  nerode check -f rules.txt --allow-polynomial`;

export function define(command: Command): void {
  command
    .description('tell whether some text makes a RegExp slow (ReDoS), and which')
    .argument('[patterns...]', 'the regexes to check')
    .option(
      '-f, --file <file>',
      'check the rules of a file, or - for standard input',
      (file, files: string[] = []) => [...files, file],
    )
    .option('--flags <flags>', 'the flags of each pattern that is not a literal, such as gi')
    .addOption(
      new Option('--syntax <name>', 'with re2, check what a pattern of Go or RE2 is in JavaScript').choices([
        'ecmascript',
        're2',
      ]),
    )
    .option('--allow-polynomial', 'fail only on exponential growth')
    .option('--max-work <units>', 'how much work one pattern may take to decide', wholeNumber(1))
    .addOption(encodingOption())
    .option('--json', 'print one line of JSON for each pattern')
    .addHelpText('after', HELP)
    .action(async (patterns: string[], flags: CheckFlags) => {
      const { runCheck } = await import('../check/check-rules.ts');
      runCheck(patterns, flags);
    });
}
