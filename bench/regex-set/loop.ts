/** The peer: a plain loop over `RegExp` with the interface of `RegexSet`, so that both sides get the same calls. */
import type { RegexSetMatch } from 'nerode/regex';

export class RegExpLoop {
  private readonly regexps: readonly RegExp[];
  private globals: readonly RegExp[] | undefined;

  /** None of the `regexps` may have the flag `g` or `y`. */
  constructor(regexps: readonly RegExp[]) {
    this.regexps = regexps;
  }

  test(text: string): boolean {
    const { regexps } = this;
    for (let i = 0; i < regexps.length; i++) if (regexps[i].test(text)) return true;
    return false;
  }

  matching(text: string): number[] {
    const { regexps } = this;
    const found: number[] = [];
    for (let i = 0; i < regexps.length; i++) if (regexps[i].test(text)) found.push(i);
    return found;
  }

  first(text: string): RegexSetMatch | undefined {
    const { regexps } = this;
    for (let pattern = 0; pattern < regexps.length; pattern++) {
      const match = regexps[pattern].exec(text);
      if (match !== null) return { pattern, match };
    }
    return undefined;
  }

  /** `exec` is quicker than `matchAll`, which copies the pattern. */
  matches(text: string): RegexSetMatch[] {
    const globals = (this.globals ??= this.regexps.map((regexp) => new RegExp(regexp, `${regexp.flags}g`)));
    const found: RegexSetMatch[] = [];
    for (let pattern = 0; pattern < globals.length; pattern++) {
      for (let match; (match = globals[pattern].exec(text)) !== null;) {
        found.push({ pattern, match });
        if (match[0] === '') globals[pattern].lastIndex++;
      }
    }
    return found.length > 1 ? found.sort((a, b) => a.match.index - b.match.index) : found;
  }
}

type Patterns = Pick<RegExpLoop, 'test' | 'matching' | 'first'> & {
  matches(text: string): Iterable<RegexSetMatch>;
};

const digest = ({ pattern, match }: RegexSetMatch): number =>
  (pattern + 1) * (match.index + match[0].length + match.length);

/** Each makes a call, and returns a number that depends on the whole answer. */
export const CALLS = {
  test: (set: Patterns, text: string): number => Number(set.test(text)),
  matching: (set: Patterns, text: string): number => set.matching(text).reduce((sum, i) => sum + i + 1, 0),
  first(set: Patterns, text: string): number {
    const found = set.first(text);
    return found === undefined ? 0 : digest(found);
  },
  matches(set: Patterns, text: string): number {
    let sum = 0;
    for (const found of set.matches(text)) sum += digest(found);
    return sum;
  },
};
