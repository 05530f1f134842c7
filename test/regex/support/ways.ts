import { Regex, type RegexOptions } from '../../../src/regex/index.ts';

class OwnRegex extends Regex {
  constructor(pattern?: string | RegExp, flags?: string, options?: RegexOptions) {
    super(
      pattern,
      flags,
      options === undefined && pattern instanceof Regex ? undefined : { native: false, ...options },
    );
  }
}

/** `Regex` as it is, and with `native: false` as its default. */
export const WAYS: Record<string, typeof Regex> = { 'by default': Regex, 'with native: false': OwnRegex };
