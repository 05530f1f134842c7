import { type Command, InvalidArgumentError } from 'commander';
import { DEFAULT_MAX_LENGTH } from '../../substrings/limits.ts';
import { encodingOption } from '../io/input.ts';

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number of at least ${least}.`);
  };
}

/** The flags behind `TextFlags`. */
export function addTextFlags(command: Command): Command {
  return command
    .option('--max-length <n>', 'the most characters to index', wholeNumber(1), DEFAULT_MAX_LENGTH)
    .addOption(encodingOption());
}
