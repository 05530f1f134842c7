/** The arguments, flags and help of `nerode compare`. */
import type { Command } from 'commander';
import { addComparingOptions, type ComparingFlags } from '../languages/comparing-flags.ts';
import { addLanguageOptions } from '../languages/language-flags.ts';

const HELP = `
Exits with 0 if the languages are equal, 1 if they are not, and 2 on an error.

Examples:
  nerode compare '[0-9]+(\\.[0-9]*)?' '\\d+\\.?\\d*'
  nerode compare --textbook '(a+b)*' answer.jff`;

export function define(command: Command): void {
  addComparingOptions(addLanguageOptions(command))
    .description('say how two languages are related, with shortest examples')
    .argument('<a>', 'the first language')
    .argument('<b>', 'the second language')
    .addHelpText('after', HELP)
    .action(async (a: string, b: string, flags: ComparingFlags) => {
      const { runCompare } = await import('../compare/compare-action.ts');
      runCompare(a, b, flags);
    });
}
