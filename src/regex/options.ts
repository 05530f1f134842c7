/** The options of `Regex` and `RegexSet`, and their checked form. */
import { checkBoolean, checkChoice, checkLimit, checkOptions } from '../core/arguments.ts';

/** How a pattern is read, and what it may cost. */
export interface RegexOptions {
  /** The syntax of a pattern that is given as a string: `'ecmascript'`, the default, or `'re2'`, that of RE2 and Go. */
  readonly syntax?: 'ecmascript' | 're2';
  /**
   * The most steps that one call, or one `write` of a stream, may take. Past that it throws `LimitError`. With this
   * option, backreferences and any counts are accepted. Ten million steps take well under a second.
   */
  readonly maxSteps?: number;
  /**
   * Whether the runtime's `RegExp` may do a search that it is proved to finish in linear time. The answers are the
   * same either way. The default is `true`.
   */
  readonly native?: boolean;
  /**
   * The most instructions that a pattern may expand to, about one for each character and choice once counted
   * repeats are written out. A larger pattern throws `LimitError`. The default is 1,000,000, or none with `maxSteps`.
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

export type Settings = Required<Omit<RegexOptions, 'maxSteps'>> & { readonly maxSteps: number | undefined };

export const DEFAULT_MAX_SIZE = 1_000_000;

const DEFAULTS: Settings = {
  syntax: 'ecmascript',
  maxSteps: undefined,
  native: true,
  maxSize: DEFAULT_MAX_SIZE,
  maxPending: 1 << 24,
  maxCacheBytes: 1 << 23,
};
const NAMES = /* @__PURE__ */ Object.keys(DEFAULTS) as (keyof Settings)[];

/** Programs pass equal options again and again, and then they need no second check. */
let last = DEFAULTS;

export function sameSettings(a: Settings, b: Settings): boolean {
  return (
    a.syntax === b.syntax &&
    a.maxSteps === b.maxSteps &&
    a.native === b.native &&
    a.maxSize === b.maxSize &&
    a.maxPending === b.maxPending &&
    a.maxCacheBytes === b.maxCacheBytes
  );
}

export function settingsOf(options: RegexOptions | undefined): Settings {
  if (options === undefined) return DEFAULTS;
  const maxSteps = checkOptions(options, NAMES).maxSteps ?? undefined;
  const settings: Settings = {
    syntax: options.syntax ?? DEFAULTS.syntax,
    maxSteps,
    native: options.native ?? DEFAULTS.native,
    maxSize: options.maxSize ?? (maxSteps === undefined ? DEFAULT_MAX_SIZE : Infinity),
    maxPending: options.maxPending ?? DEFAULTS.maxPending,
    maxCacheBytes: options.maxCacheBytes ?? DEFAULTS.maxCacheBytes,
  };
  if (sameSettings(settings, last)) return last;
  checkChoice('the option syntax', settings.syntax, ['ecmascript', 're2']);
  checkBoolean('the option native', settings.native);
  for (const name of ['maxSteps', 'maxSize', 'maxPending', 'maxCacheBytes'] as const) {
    checkLimit(`the option ${name}`, settings[name] ?? Infinity);
  }
  return (last = settings);
}
