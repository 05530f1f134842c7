/** The arguments, flags and help of `nerode conflicts`. */
import type { Command } from 'commander';
import { addComparingOptions, type ComparingFlags } from '../languages/comparing-flags.ts';
import { addPatternOptions } from '../languages/language-flags.ts';

const HELP = `
Each line of the file is a rule, and the first that matches wins. A rule is a
JavaScript regex that must match the whole string ([a-z]+ or /[a-z]+/i), or with
--syntax route a route (/users/:id or GET /users/{id}). Blank lines and those
that start with '# ' are skipped. Exits with 1 if some rule can never win, with
0 if each can, and with 2 on an error.

Examples:
  nerode conflicts tokens.txt
  nerode conflicts --syntax route routes.txt`;

export function define(command: Command): void {
  addComparingOptions(addPatternOptions(command))
    .description('find the rules of a list that overlap, and those that earlier ones shadow')
    .argument('<file>', 'the rules, or - for standard input')
    .addHelpText('after', HELP)
    .action(async (file: string, flags: ComparingFlags) => {
      const { runConflicts } = await import('../conflicts/conflicts-action.ts');
      runConflicts(file, flags);
    });
}
