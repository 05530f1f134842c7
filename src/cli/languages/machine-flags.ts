/** The flags that the commands on machines share. This file stays light, since `nerode --help` loads it. */
import { type Command, Option } from 'commander';
import type { Construction } from '../../automata/index.ts';
import type { SvgOptions } from '../../formats/index.ts';
import { wholeNumber } from '../io/flag-values.ts';
import type { LanguageFlags } from './language-flags.ts';

export const PICTURE_FORMATS = ['svg', 'dot', 'mermaid', 'tikz'] as const;
export const MACHINE_FORMATS = [
  'table',
  'csv',
  'tsv',
  'markdown',
  'json',
  'jflap',
  'grammar',
  'left-grammar',
  'jflap-grammar',
] as const;
export const EXPRESSION_FORMATS = ['regex', 'textbook', 'jflap-expression'] as const;

export type PictureFormat = (typeof PICTURE_FORMATS)[number];
export type MachineFormat = (typeof MACHINE_FORMATS)[number];
export type ExpressionFormat = (typeof EXPRESSION_FORMATS)[number];
export type Format = PictureFormat | MachineFormat | ExpressionFormat;

/** What `draw --as` builds from words or a text. */
export const STRUCTURES = [
  'trie',
  'keywords',
  'suffix-automaton',
  'suffix-tree',
  'suffix-trie',
  'compact-dawg',
  'subsequence-automaton',
  'palindromic-tree',
] as const;

export type Structure = (typeof STRUCTURES)[number];

/** What `explain` can follow. */
export const TOPICS = {
  determinize: 'the subset construction',
  minimize: "partition refinement by Moore's algorithm",
  hopcroft: "partition refinement by Hopcroft's algorithm",
  'table-filling': 'minimization by marking pairs of states',
  eliminate: 'state elimination, from a machine to an expression',
  classes: 'the Myhill-Nerode classes, and the suffixes that tell them apart',
  pumping: 'the pumping length, and the split x y z of a word',
  law: "whether a law such as '(L+M)* = L*+M*' holds",
} as const;

export type Topic = keyof typeof TOPICS;

const CONSTRUCTIONS: readonly Construction[] = ['thompson', 'glushkov', 'follow', 'antimirov', 'brzozowski'];

export interface StepFlags extends LanguageFlags {
  readonly construction?: Construction;
  readonly reverse?: boolean;
  readonly removeEpsilon?: boolean;
  readonly trim?: boolean;
  readonly determinize?: boolean;
  readonly minimize?: boolean;
  readonly complete?: boolean;
  readonly rename?: boolean;
}

export interface OutputFlags extends SvgOptions {
  readonly to?: Format;
  readonly output?: string;
}

/** The steps that change a machine, in the order in which they are taken. */
const STEPS = [
  ['--reverse', 'turn every edge round, to accept the words read backwards'],
  ['--remove-epsilon', 'take out the epsilon moves'],
  ['--trim', 'drop the states that are unreachable or lead to no acceptance'],
  ['--determinize', 'apply the subset construction'],
  ['--minimize', 'make the minimal DFA, which has no trap state'],
  ['--complete', 'add a trap state for the missing edges'],
  ['--rename', 'call the states q0, q1 and so on'],
] as const;

export function constructionOption(): Option {
  return new Option('-c, --construction <name>', 'how a pattern becomes a machine').choices(CONSTRUCTIONS);
}

export function addOutputFlags(command: Command, formats: readonly Format[]): void {
  command
    .addOption(
      new Option('--to <format>', "the format, if the output's extension does not tell").choices(formats),
    )
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .option('--max-size <count>', 'the most states and edges in an SVG picture', wholeNumber(1))
    .addOption(constructionOption());
  for (const [flag, description] of STEPS) command.option(flag, description);
}
