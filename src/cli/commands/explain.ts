/** The arguments, flags and help of `nerode explain`. */
import { Argument, type Command } from 'commander';
import { alignColumns } from '../../internal.ts';
import { wholeNumber } from '../io/flag-values.ts';
import { addLanguageOptions } from '../languages/language-flags.ts';
import type { ExplainFlags } from '../explain/explain-action.ts';
import { constructionOption, type Topic, TOPICS } from '../languages/machine-flags.ts';

const EXAMPLES = `
Topics:
${alignColumns(Object.entries(TOPICS).map((entry) => ['', ...entry])).join('\n')}

Examples:
  nerode explain determinize nfa.jff
  nerode explain table-filling dfa.csv
  nerode explain eliminate dfa.csv --textbook --order q2,q1,q0
  nerode explain pumping 'textbook:a(bc)*d' abcbcd`;

export function define(command: Command): void {
  command
    .description('show the steps of an algorithm on a machine or a pattern')
    .addArgument(new Argument('<topic>').choices(Object.keys(TOPICS)))
    .argument('<language>')
    .argument('[word]')
    .addOption(constructionOption())
    .option('--order <states>', 'for eliminate: the states to remove, as in q1,q0')
    .option('--max-length <count>', 'the most characters in an expression', wholeNumber(1))
    .option('--json', 'print the machine and the steps as JSON');
  addLanguageOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (topic: Topic, source: string, word: string | undefined, flags: ExplainFlags) => {
      (await import('../explain/explain-action.ts')).explain(topic, source, word, flags);
    });
}
