/** The arguments, flags and help of `nerode draw`. */
import { type Command, Option } from 'commander';
import { addLanguageOptions } from '../languages/language-flags.ts';
import type { DrawFlags } from '../draw/draw-action.ts';
import { addOutputFlags, PICTURE_FORMATS, STRUCTURES } from '../languages/machine-flags.ts';

const EXAMPLES = `
Writes SVG unless --to or -o asks for another format.

Examples:
  nerode draw '[ab]*abb' --minimize -o dfa.svg
  nerode draw machine.jff --to tikz
  nerode draw --as keywords he she his hers -o keywords.svg
  nerode draw --as suffix-automaton abcbc --labels words --to mermaid`;

const FOR_LANGUAGES = [
  'construction',
  'reverse',
  'removeEpsilon',
  'trim',
  'determinize',
  'minimize',
  'complete',
  'rename',
  'alphabet',
];

export function define(command: Command): void {
  command
    .description('draw a machine as SVG, DOT, Mermaid or TikZ')
    .usage('[options] <language>\n       nerode draw [options] --as <structure> <word...>')
    .argument('<operands...>');
  addOutputFlags(command, PICTURE_FORMATS);
  command
    .addOption(
      new Option('--as <structure>', 'build this from the words or the text that follow')
        .choices(STRUCTURES)
        .conflicts(FOR_LANGUAGES),
    )
    .addOption(new Option('--direction <way>', 'where the picture grows to').choices(['right', 'down']))
    .addOption(
      new Option('--labels <kind>', 'what is written in a state').choices(['names', 'numbers', 'words']),
    )
    .addOption(new Option('--show <edges>', 'which edges to draw').choices(['all', 'transitions', 'links']))
    .addOption(new Option('--json', 'print the states and edges of the picture as JSON').conflicts('to'));
  addLanguageOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (operands: string[], flags: DrawFlags) => {
      await (await import('../draw/draw-action.ts')).draw(operands, flags);
    });
}
