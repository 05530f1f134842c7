/** The ways in which a workload uses its pattern. Each returns a total that all contestants must agree on. */
import type { RE2JS } from 're2js';

export type Model = 'count' | 'match' | 'replace' | 'captures' | 'line-captures' | 'line-test';

export interface Subject {
  readonly text: string;
  readonly lines: readonly string[];
}

export type Models<Pattern> = Record<Model, (pattern: Pattern, subject: Subject) => number>;

function captures(pattern: RegExp, text: string): number {
  let total = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match !== null; match = pattern.exec(text)) {
    for (let group = 0; group < match.length; group++) if (match[group] !== undefined) total++;
    if (match[0] === '') pattern.lastIndex++;
  }
  return total;
}

/** For `RegExp` and `Regex`, with the flag `g`. */
export const MODELS: Models<RegExp & { count?(text: string): number }> = {
  count: (pattern, { text }) => pattern.count?.(text) ?? text.match(pattern)?.length ?? 0,
  match: (pattern, { text }) => text.match(pattern)?.length ?? 0,
  replace: (pattern, { text }) => text.replace(pattern, '_').length,
  captures: (pattern, { text }) => captures(pattern, text),
  'line-captures'(pattern, { lines }) {
    let total = 0;
    for (const line of lines) total += captures(pattern, line);
    return total;
  },
  'line-test'(pattern, { lines }) {
    let total = 0;
    for (const line of lines) {
      pattern.lastIndex = 0;
      if (pattern.test(line)) total++;
    }
    return total;
  },
};

function re2Total(pattern: RE2JS, text: string, groups: number): number {
  let total = 0;
  for (const matcher = pattern.matcher(text); matcher.find();) {
    if (groups === 0) total++;
    for (let group = 0; group < groups; group++) if (matcher.group(group) !== null) total++;
  }
  return total;
}

export const RE2_MODELS: Models<RE2JS> = {
  count: (pattern, { text }) => re2Total(pattern, text, 0),
  match: (pattern, { text }) => re2Total(pattern, text, 1),
  replace: (pattern, { text }) => pattern.matcher(text).replaceAll('_').length,
  captures: (pattern, { text }) => re2Total(pattern, text, pattern.groupCount() + 1),
  'line-captures': (pattern, { lines }) =>
    lines.reduce((total, line) => total + re2Total(pattern, line, pattern.groupCount() + 1), 0),
  'line-test': (pattern, { lines }) => lines.reduce((total, line) => total + Number(pattern.test(line)), 0),
};
