/** The arguments, flags and help of `nerode convert`. */
import type { Command } from 'commander';
import { wholeNumber } from '../io/flag-values.ts';
import { addLanguageOptions } from '../languages/language-flags.ts';
import type { ConvertFlags } from '../convert/convert-action.ts';
import {
  addOutputFlags,
  EXPRESSION_FORMATS,
  MACHINE_FORMATS,
  PICTURE_FORMATS,
} from '../languages/machine-flags.ts';

const EXAMPLES = `
Prints a transition table unless --to or -o asks for another format. The steps
from --reverse to --rename are taken in the order of this list.

Examples:
  nerode convert nfa.jff --minimize -o dfa.jff
  nerode convert machine.csv --to regex
  nerode convert 'textbook:(a+b)*abb' --construction thompson --to json`;

export function define(command: Command): void {
  command
    .description('turn a machine or a pattern into another, or into another format')
    .argument('<language>');
  addOutputFlags(command, [...MACHINE_FORMATS, ...EXPRESSION_FORMATS, ...PICTURE_FORMATS]);
  command
    .option('--max-length <count>', 'the most characters in an expression that is written', wholeNumber(1))
    .option('--json', 'print the machine, the regex or the textbook expression as JSON');
  addLanguageOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (source: string, flags: ConvertFlags) => {
      await (await import('../convert/convert-action.ts')).convert(source, flags);
    });
}
