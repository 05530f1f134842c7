/** The flags that `compare` and `conflicts` share. This file stays light, since `nerode --help` loads it. */
import type { Command } from 'commander';
import type { LanguageFlags } from './language-flags.ts';

export interface ComparingFlags extends LanguageFlags {
  readonly containing?: boolean;
  readonly json?: boolean;
}

export function addComparingOptions(command: Command): Command {
  return command
    .option('--containing', 'let a pattern match anywhere in a string, as RegExp.test does')
    .option('--json', 'print the result as JSON');
}
