/** The ways in which a workload uses its pattern. Each returns a total that all contestants must agree on. */
import type { RE2JS } from 're2js';

export interface Subject {
  readonly text: string;
  readonly lines: readonly string[];
}

type Run<Pattern> = (pattern: Pattern, subject: Subject) => number;

function captures(pattern: RegExp, text: string): number {
  let total = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match !== null; match = pattern.exec(text)) {
    for (let group = 0; group < match.length; group++) if (match[group] !== undefined) total++;
    if (match[0] === '') pattern.lastIndex++;
  }
  return total;
}

const upper = (match: string): string => match.toUpperCase();

/** The same calls for `RegExp` and `Regex`, but for `count`. The loops are written out, so that each is optimized alone. */
export const MODELS = {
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
    for (const line of lines) if (pattern.test(line)) total++;
    return total;
  },
  'line-exec'(pattern, { lines }) {
    let total = 0;
    for (const line of lines) total += pattern.exec(line)?.[1].length ?? 0;
    return total;
  },
  'line-match'(pattern, { lines }) {
    let total = 0;
    for (const line of lines) total += line.match(pattern)?.length ?? 0;
    return total;
  },
  'line-replace'(pattern, { lines }) {
    let total = 0;
    for (const line of lines) total += line.replace(pattern, '[$&]').length;
    return total;
  },
  'line-function'(pattern, { lines }) {
    let total = 0;
    for (const line of lines) total += line.replace(pattern, upper).length;
    return total;
  },
  'line-split'(pattern, { lines }) {
    let total = 0;
    for (const line of lines) total += line.split(pattern).length;
    return total;
  },
} satisfies Record<string, Run<RegExp & { count?(text: string): number }>>;

export type Model = keyof typeof MODELS;

function re2Total(pattern: RE2JS, text: string, groups: number): number {
  let total = 0;
  for (const matcher = pattern.matcher(text); matcher.find();) {
    for (let group = 0; group < groups; group++) if (matcher.group(group) !== null) total++;
  }
  return total;
}

export const RE2_MODELS: Partial<Record<Model, Run<RE2JS>>> = {
  match: (pattern, { text }) => re2Total(pattern, text, 1),
  replace: (pattern, { text }) => pattern.matcher(text).replaceAll('_').length,
  captures: (pattern, { text }) => re2Total(pattern, text, pattern.groupCount() + 1),
  'line-captures': (pattern, { lines }) =>
    lines.reduce((total, line) => total + re2Total(pattern, line, pattern.groupCount() + 1), 0),
  'line-test': (pattern, { lines }) => lines.reduce((total, line) => total + Number(pattern.test(line)), 0),
};
