/** The flags that `count` and `sample` share. This file stays light, since `nerode --help` loads it. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { wholeNumber } from '../io/flag-values.ts';
import { addLanguageOptions, type LanguageFlags } from './language-flags.ts';

export interface LengthFlags extends LanguageFlags {
  readonly length?: bigint;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly maxSteps?: number;
  readonly json?: boolean;
}

/** Digits, or a power such as `10^18`, `1e18` or `10^9+7`. */
const LARGE_NUMBER = /^(\d+)(?:(\^|e)(\d{1,4})([+-]\d+)?)?$/;
/** A comma must part thousands, or the decimal `1,5` would be fifteen. */
const SEPARATOR = /_|,(?=\d{3}(?!\d))/g;

export function parseLargeNumber(text: string): bigint {
  const [, digits, sign, exponent = '1', offset = '0'] = LARGE_NUMBER.exec(text.replace(SEPARATOR, '')) ?? [];
  if (digits !== undefined) {
    const power =
      sign === 'e' ? BigInt(digits) * 10n ** BigInt(exponent) : BigInt(digits) ** BigInt(exponent);
    if (power + BigInt(offset) >= 0n) return power + BigInt(offset);
  }
  throw new InvalidArgumentError('It must be a whole number, as in 12, 10^18 or 1e9+7.');
}

export function addLengthOptions(command: Command): Command {
  const length = new Option('-l, --length <n>', 'only the words of this length');
  return command
    .argument('<language>')
    .addOption(length.argParser(parseLargeNumber).conflicts(['minLength', 'maxLength']))
    .option('--min-length <n>', 'only the words of at least this length', wholeNumber(0))
    .option('--max-length <n>', 'only the words of at most this length', wholeNumber(0))
    .hook('preAction', () => {
      const { minLength = 0, maxLength = Infinity } = command.opts<LengthFlags>();
      if (minLength > maxLength) throw new Error('--min-length is above --max-length');
    });
}

export function addLimitOptions(command: Command): Command {
  return addLanguageOptions(command).option(
    '--max-steps <count>',
    'the most steps of arithmetic for one answer',
    wholeNumber(1),
  );
}
