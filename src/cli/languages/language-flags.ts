/** The flags of every command that takes a language. This file stays light, since `nerode --help` loads it. */
import { type Command, Option } from 'commander';
import { wholeNumber } from '../io/flag-values.ts';
import { encodingOption } from '../io/encodings.ts';

const SYNTAXES = ['ecmascript', 'textbook', 're2', 'route'] as const;

export type Syntax = (typeof SYNTAXES)[number];

export interface LanguageFlags {
  readonly syntax?: Syntax;
  readonly textbook?: boolean;
  readonly alphabet?: string;
  readonly splitCommas?: boolean;
  readonly encoding?: string;
  readonly maxStates?: number;
}

const HELP = `
A language is a file (JFLAP, JSON, a transition table, a grammar or one
expression; - is standard input), a JavaScript regex that must match the whole
word ('[ab]*a' or '/[ab]*a/i'), or a textbook expression or grammar
('textbook:(a+b)*a', 'textbook:S -> aS | b'). 'regex:…' is never taken for a file.`;

/** For a command that reads patterns, but no machines. */
export function addPatternOptions(command: Command): Command {
  return command
    .option('-t, --textbook', 'read patterns in textbook notation, where + is union')
    .addOption(
      new Option(
        '--syntax <name>',
        "the notation of patterns: re2 is Go's, and route is Express's and OpenAPI's",
      )
        .choices(SYNTAXES)
        .conflicts('textbook'),
    )
    .option('--alphabet <chars>', 'keep to these characters, as in ab or [a-z0-9]')
    .addOption(encodingOption())
    .option('--max-states <count>', 'the most states that an automaton may reach', wholeNumber(1));
}

export function addLanguageOptions(command: Command): Command {
  return addPatternOptions(command)
    .option('--split-commas', 'read the JFLAP label a,b as a or b')
    .addHelpText('after', HELP);
}
