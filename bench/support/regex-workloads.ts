/** The patterns and texts of the benchmark `regex`. */
import { readCorpus } from './corpus.ts';
import type { Model } from './regex-models.ts';

export interface Workload {
  readonly name: string;
  readonly pattern: string;
  readonly flags: string;
  readonly text: string;
  readonly model: Model;
}

function workload(name: string, { source, flags }: RegExp, text: string, model: Model): Workload {
  return { name, pattern: source, flags, text: `text/${text}`, model };
}

/** Everyday uses that the corpus has few of: many short strings, many results to build, and lookarounds. */
const EVERYDAY: readonly Workload[] = [
  workload('common-word', /\bthe\b/gi, 'sherlock.txt', 'match'),
  workload('quotes', /"[^"]*"/g, 'sherlock.txt', 'match'),
  workload('numbers', /\d+(?:\.\d+)?/g, 'unicode-data.txt', 'match'),
  workload('whole-lines', /^.*Holmes.*$/gm, 'sherlock.txt', 'match'),
  workload('near', /Holmes.{0,25}Watson|Watson.{0,25}Holmes/g, 'sherlock.txt', 'match'),
  workload('uri', /\w+:\/\/[^/\s?#]+[^\s?#]+(?:\?[^\s#]*)?/g, 'sherlock.txt', 'match'),
  workload('han', /\p{Script=Han}{4,}/gu, 'subtitles-zh.txt', 'match'),
  workload('before-comma', /\w+(?=, )/g, 'sherlock.txt', 'match'),
  workload('not-the', /\b(?!the\b)\w+/g, 'sherlock.txt', 'match'),
  workload('spaces', /\s+/g, 'sherlock.txt', 'replace'),
  workload('word-pairs', /(\w+)\s+(\w+)/g, 'sherlock.txt', 'captures'),
  workload('named', /(?<first>[A-Z]\w+) (?<last>[A-Z]\w+)/g, 'sherlock.txt', 'captures'),
  workload('password', /^(?=.*[A-Z])(?=.*[a-z])(?=.*\?).{8,}$/, 'subtitles-en.txt', 'line-test'),
  workload('has-digit', /\d/, 'subtitles-en.txt', 'line-test'),
  workload('has-name', /sherlock|watson/i, 'subtitles-en.txt', 'line-test'),
  workload('ends-in-space', /\s+$/, 'subtitles-en.txt', 'line-test'),
  workload('log-error', /Error.*Deadline/, 'server.log', 'line-test'),
  workload('first-word', /^(\w+)/, 'subtitles-en.txt', 'line-exec'),
  workload('log-time', /(\d{2}):(\d{2}):(\d{2})/, 'server.log', 'line-exec'),
  workload('two-capitals', /([A-Z]\w+) ([A-Z]\w+)/, 'subtitles-en.txt', 'line-match'),
  workload('line-words', /\w+/g, 'subtitles-en.txt', 'line-match'),
  workload('trim', /^\s+|\s+$/g, 'sherlock.txt', 'line-replace'),
  workload('escape', /[&<>"']/g, 'subtitles-en.txt', 'line-replace'),
  workload('title-case', /\b[a-z]/g, 'sherlock.txt', 'line-function'),
  workload('capitalize', /^[a-z]/, 'sherlock.txt', 'line-function'),
  workload('split-words', /\s+/, 'subtitles-en.txt', 'line-split'),
  workload('split-clauses', /\s*[,;]\s*/, 'sherlock.txt', 'line-split'),
];

/** The corpus asks for counts. Here both sides call `match`, and `count` has a table of its own. */
export function allWorkloads(): Workload[] {
  const corpus: Workload[] = JSON.parse(readCorpus('regex-workloads.json'));
  const sameCall = corpus.map(({ model, flags, ...rest }) => ({
    ...rest,
    model: model === 'count' ? 'match' : model,
    flags: model === 'line-test' ? flags : `g${flags}`,
  }));
  return [...sameCall, ...EVERYDAY];
}
