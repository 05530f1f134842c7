/** The flags that `index build` and `passages` share. */
import type { Command } from 'commander';
import { DEFAULT_MAX_LENGTH } from '../../internal.ts';
import { encodingOption, textEncodingOption } from '../io/encodings.ts';
import { wholeNumber } from '../io/flag-values.ts';

/** The flags behind `TextFlags`. */
export function addTextFlags(command: Command): Command {
  return command
    .option('--max-length <n>', 'the most characters to index', wholeNumber(1), DEFAULT_MAX_LENGTH)
    .addOption(encodingOption())
    .addOption(textEncodingOption());
}
