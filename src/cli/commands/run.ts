/** The arguments, flags and help of `nerode run`. */
import type { Command } from 'commander';
import { addLanguageOptions } from '../languages/language-flags.ts';
import { constructionOption } from '../languages/machine-flags.ts';
import type { RunFlags } from '../run/run-action.ts';

const EXAMPLES = `
Exits with 0 if every word is accepted, 1 if one is not, and 2 after an error.

Examples:
  nerode run machine.jff abba '' baab
  nerode run 'textbook:(0+1)*01' --trace 1001
  nerode run '\\d{4}-\\d\\d' -f words.txt --json`;

export function define(command: Command): void {
  command
    .description('say which words a machine or a pattern accepts')
    .argument('<language>')
    .argument('[word...]', "'' is the empty word; without any, each line of standard input is one")
    .option('-f, --file <file>', 'read words from a file, one on each line')
    .option('--trace', 'show the active states after each character')
    .addOption(constructionOption())
    .option('--json', 'print a line of JSON for each word');
  addLanguageOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (source: string, words: string[], flags: RunFlags) => {
      process.exitCode = (await import('../run/run-action.ts')).run(source, words, flags);
    });
}
