/** The flags of every command that takes a language. This file stays light, since `nerode --help` loads it. */
import type { Command } from 'commander';
import { wholeNumber } from '../io/flag-values.ts';
import { encodingOption } from '../io/encodings.ts';

export interface LanguageFlags {
  readonly textbook?: boolean;
  readonly alphabet?: string;
  readonly splitCommas?: boolean;
  readonly encoding?: string;
  readonly maxStates?: number;
}

const HELP = `
A language is a file (JFLAP, JSON or a transition table; - is standard input), a
JavaScript regex that must match the whole word ('[ab]*a' or '/[ab]*a/i'), or a
textbook expression ('textbook:(a+b)*a'). 'regex:…' is never taken for a file.`;

/** For a command that reads patterns, but no machines. */
export function addPatternOptions(command: Command): Command {
  return command
    .option('-t, --textbook', 'read patterns in textbook notation, where + is union')
    .option('--alphabet <chars>', 'keep to these characters, as in ab or [a-z0-9]')
    .addOption(encodingOption())
    .option('--max-states <count>', 'the most states that an automaton may reach', wholeNumber(1));
}

export function addLanguageOptions(command: Command): Command {
  return addPatternOptions(command)
    .option('--split-commas', 'read the JFLAP label a,b as a or b')
    .addHelpText('after', HELP);
}
