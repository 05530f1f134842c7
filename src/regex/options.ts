import { checkLimit, checkOptions } from '../core/arguments.ts';

/** Limits on what a pattern may cost. */
export interface RegexOptions {
  /**
   * The most instructions that a pattern may expand to, about one for each character and choice once counted
   * repeats are written out. A larger pattern throws `LimitError`. The default is 1,000,000.
   */
  readonly maxSize?: number;
}

export type Settings = Required<RegexOptions>;

const DEFAULTS: Settings = { maxSize: 1_000_000 };

export function settingsOf(options: RegexOptions | undefined): Settings {
  if (options === undefined) return DEFAULTS;
  const { maxSize = DEFAULTS.maxSize } = checkOptions(options, ['maxSize']);
  return { maxSize: checkLimit('maxSize', maxSize) };
}
