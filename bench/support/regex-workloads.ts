import { readCorpus } from './corpus.ts';
import type { Model } from './regex-models.ts';

export interface Workload {
  readonly name: string;
  readonly pattern: string;
  readonly flags: string;
  readonly text: string;
  readonly model: Model;
  /** Without it, the total is that of `RegExp`. */
  readonly expected?: number;
}

export function corpusWorkloads(): Workload[] {
  return JSON.parse(readCorpus('regex-workloads.json'));
}

function workload(name: string, { source, flags }: RegExp, text: string, model: Model): Workload {
  return { name, pattern: source, flags, text: `text/${text}`, model };
}

/** Everyday uses that the corpus has few of: many short strings, many results to build, and lookarounds. */
export const EVERYDAY: readonly Workload[] = [
  workload('common-word', /\bthe\b/i, 'sherlock.txt', 'match'),
  workload('quotes', /"[^"]*"/, 'sherlock.txt', 'match'),
  workload('numbers', /\d+(?:\.\d+)?/, 'unicode-data.txt', 'match'),
  workload('spaces', /\s+/, 'sherlock.txt', 'replace'),
  workload('whole-lines', /^.*Holmes.*$/m, 'sherlock.txt', 'match'),
  workload('near', /Holmes.{0,25}Watson|Watson.{0,25}Holmes/, 'sherlock.txt', 'count'),
  workload('uri', /\w+:\/\/[^/\s?#]+[^\s?#]+(?:\?[^\s#]*)?/, 'sherlock.txt', 'count'),
  workload('han', /\p{Script=Han}{4,}/u, 'subtitles-zh.txt', 'count'),
  workload('word-pairs', /(\w+)\s+(\w+)/, 'sherlock.txt', 'captures'),
  workload('named', /(?<first>[A-Z]\w+) (?<last>[A-Z]\w+)/, 'sherlock.txt', 'captures'),
  workload('before-comma', /\w+(?=, )/, 'sherlock.txt', 'count'),
  workload('not-the', /\b(?!the\b)\w+/, 'sherlock.txt', 'count'),
  workload('password', /^(?=.*[A-Z])(?=.*[a-z])(?=.*\?).{8,}$/, 'subtitles-en.txt', 'line-test'),
  workload('has-digit', /\d/, 'subtitles-en.txt', 'line-test'),
  workload('has-name', /sherlock|watson/i, 'subtitles-en.txt', 'line-test'),
  workload('ends-in-space', /\s+$/, 'subtitles-en.txt', 'line-test'),
  workload('log-error', /Error.*Deadline/, 'server.log', 'line-test'),
  workload('first-word', /^(\w+)/, 'subtitles-en.txt', 'line-captures'),
  workload('log-time', /(\d{2}):(\d{2}):(\d{2})/, 'server.log', 'line-captures'),
];
