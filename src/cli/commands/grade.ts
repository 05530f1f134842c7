/** The arguments, flags and help of `nerode grade`. */
import { type Command, Option } from 'commander';
import type { GradeFlags } from '../grade/grade-action.ts';
import { addLanguageOptions } from '../languages/language-flags.ts';

const EXAMPLES = `
Exits with 0 if every file is right, 1 if one is wrong or cannot be read, and 2
if the grading itself fails.

Examples:
  nerode grade solution.jff submissions/
  nerode grade 'textbook:(0+1)*01' submissions/ --split-commas -o grades.csv`;

export function define(command: Command): void {
  command
    .description(
      "check a class's machines, expressions and grammars against a reference, by exact equivalence",
    )
    .argument('<reference>', 'the language that is asked for')
    .argument('<folder...>', 'the submissions: folders, which are searched in depth, or files')
    .option('--json', 'print the report as JSON')
    .addOption(new Option('--csv', 'print the report as CSV').conflicts('json'))
    .option('-o, --output <file>', 'write the report to this file; .csv and .json choose the format');
  addLanguageOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (source: string, operands: string[], flags: GradeFlags) => {
      process.exitCode = (await import('../grade/grade-action.ts')).grade(source, operands, flags);
    });
}
