/** The arguments, flags and help of `nerode info`. */
import type { Command } from 'commander';
import { addLanguageOptions } from '../languages/language-flags.ts';
import type { InfoFlags } from '../info/info-action.ts';

const EXAMPLES = `
Examples:
  nerode info machine.jff
  nerode info '[ab]*a[ab]{3}' --json`;

export function define(command: Command): void {
  command
    .description('print the facts about a machine and its language')
    .argument('<language>')
    .option('--json', 'print them as JSON');
  addLanguageOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (source: string, flags: InfoFlags) => {
      (await import('../info/info-action.ts')).info(source, flags);
    });
}
