import { checkLimit, checkOptions } from '../core/arguments.ts';

/** Limits on what a pattern may cost. */
export interface RegexOptions {
  /**
   * The most instructions that a pattern may expand to, about one for each character and choice once counted
   * repeats are written out. A larger pattern throws `LimitError`. The default is 1,000,000.
   */
  readonly maxSize?: number;
  /**
   * The most UTF-16 units that a scanner, a replacer or a stream may hold while it waits for more text. Past
   * that, it throws `LimitError`. The default is 16,777,216.
   */
  readonly maxPending?: number;
  /**
   * About the most bytes that the automata built during searches may hold. A smaller cache makes some searches
   * slower, and changes no answer. Most patterns need a few kilobytes. The default is 8,388,608.
   */
  readonly maxCacheBytes?: number;
}

export type Settings = Required<RegexOptions>;

const DEFAULTS: Settings = { maxSize: 1_000_000, maxPending: 1 << 24, maxCacheBytes: 1 << 23 };

export function settingsOf(options: RegexOptions | undefined): Settings {
  if (options === undefined) return DEFAULTS;
  const names = Object.keys(DEFAULTS) as (keyof Settings)[];
  checkOptions(options, names);
  const limits = names.map((name) => [
    name,
    checkLimit(`the option ${name}`, options[name] ?? DEFAULTS[name]),
  ]);
  return Object.fromEntries(limits);
}
