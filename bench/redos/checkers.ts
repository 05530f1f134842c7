/** The four tools behind one interface, each with its default settings. */
import { createRequire } from 'node:module';
import { checkRegex, NerodeError } from 'nerode/redos';
import { check } from 'recheck';
import { analyse } from 'scslre';
import type { PublicPattern } from './patterns.ts';
import { LONGEST_TEXT } from './slows-v8.ts';

const safeRegex = createRequire(import.meta.url)('safe-regex') as (pattern: RegExp) => boolean;

// Otherwise recheck would fall back to its Java or JavaScript build in silence.
process.env.RECHECK_BACKEND = 'native';

export interface Answer {
  readonly verdict: 'safe' | 'not safe' | 'undecided';
  /** Made outside the timing. */
  readonly attack?: () => string;
}

export type Checker = (pattern: PublicPattern) => Answer | Promise<Answer>;

export function askNerode({ source, flags }: PublicPattern): Answer {
  try {
    const report = checkRegex(source, flags);
    if (report.safe) return { verdict: 'safe' };
    const attack = (): string => {
      const [least, pump] = [report.attack(0).length, report.attack(1).length - report.attack(0).length];
      return report.attack(
        Math.min(report.sizeFor(1e10)?.n ?? Infinity, Math.floor((LONGEST_TEXT - least) / pump)),
      );
    };
    return { verdict: 'not safe', attack };
  } catch (error) {
    if (error instanceof NerodeError) return { verdict: 'undecided' };
    throw error;
  }
}

export const CHECKERS: Readonly<Record<string, Checker>> = {
  nerode: askNerode,
  async recheck({ source, flags }) {
    const result = await check(source, flags);
    if (result.status === 'vulnerable') return { verdict: 'not safe', attack: () => result.attack.string };
    return { verdict: result.status === 'safe' ? 'safe' : 'undecided' };
  },
  // It names the character to repeat, but no text to put around it.
  scslre(pattern) {
    const [report] = analyse(pattern).reports;
    return { verdict: report === undefined ? 'safe' : 'not safe' };
  },
  'safe-regex': ({ source, flags }) => ({
    verdict: safeRegex(new RegExp(source, flags)) ? 'safe' : 'not safe',
  }),
};
