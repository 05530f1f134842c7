/** Times `Regex` beside `RegExp` and re2js on a list of workloads, and prints how many times as fast it is. */
import { strictEqual } from 'node:assert';
import { Regex, type RegexOptions } from 'nerode/regex';
import { RE2JS } from 're2js';
import { readCorpus } from './corpus.ts';
import { geometricMean, timeOnce } from './measure.ts';
import { race, timer } from './race.ts';
import { type MODELS, RE2_MODELS, type Subject } from './regex-models.ts';
import type { Workload } from './regex-workloads.ts';
import { printTable, ratio } from './table.ts';

export type Column = 'in use' | 'first run' | '`native: false`' | '`maxSteps: 1e8`' | 'against re2js';

const OPTIONS: Partial<Record<Column, RegexOptions | undefined>> = {
  'in use': undefined,
  '`native: false`': { native: false },
  '`maxSteps: 1e8`': { maxSteps: 1e8 },
};
const FIRST_RUNS = 3;
/** re2js takes seconds for some workloads, so a run longer than this is not repeated. */
const SLOW_MILLISECONDS = 40;

/** `RegExp` and `Regex` each get their own copy of the models, so that V8 optimizes them for that one alone. */
const [NATIVE, OURS]: (typeof MODELS)[] = await Promise.all(
  ['native', 'nerode'].map(async (name) => (await import(`./regex-models.ts?${name}`)).MODELS),
);

const subjects = new Map<string, Subject>();
let variants = 0;

function subjectOf(path: string): Subject {
  if (!subjects.has(path)) {
    const text = readCorpus(path);
    subjects.set(path, { text, lines: text.split('\n') });
  }
  return subjects.get(path)!;
}

/** An equivalent source that neither V8's cache nor ours has seen lately. */
function unseen(source: string): string {
  return source + '(?:)'.repeat(1 + (variants++ % (2 * FIRST_RUNS)));
}

export function compileRe2(pattern: string, flags: string): RE2JS {
  const bits = { i: RE2JS.CASE_INSENSITIVE, m: RE2JS.MULTILINE, s: RE2JS.DOTALL };
  const set = Object.entries(bits).reduce((all, [flag, bit]) => (flags.includes(flag) ? all | bit : all), 0);
  return RE2JS.compile(RE2JS.translateRegExp(pattern), set);
}

/** The time of re2js, unless it refuses the pattern or gives another total. */
function re2Time({ pattern, flags, model }: Workload, subject: Subject, total: number): number {
  try {
    const compiled = compileRe2(pattern, flags);
    const work = (): number => RE2_MODELS[model]!(compiled, subject);
    const { result, milliseconds } = timeOnce(work);
    if (result !== total) return NaN;
    return milliseconds > SLOW_MILLISECONDS ? milliseconds : race([timer(work, total)])[0];
  } catch {
    return NaN;
  }
}

/** The time of `RegExp` over ours, to construct a new pattern and run it once. Each is the median of its runs. */
function firstRunRatio({ pattern, flags, model }: Workload, subject: Subject, total: number): number {
  const runs = [
    () => NATIVE[model](new RegExp(unseen(pattern), flags), subject),
    () => OURS[model](new Regex(unseen(pattern), flags), subject),
  ];
  const times: number[][] = [[], []];
  for (let round = 0; round < FIRST_RUNS; round++) {
    runs.forEach((run, i) => {
      const { result, milliseconds } = timeOnce(run);
      strictEqual(result, total);
      times[i].push(milliseconds);
    });
  }
  const [native, ours] = times.map((all) => all.sort((a, b) => a - b)[FIRST_RUNS >> 1]);
  return native / ours;
}

function measure(workload: Workload, columns: readonly Column[]): { nativeTime: number; ratios: number[] } {
  const { pattern, flags, model } = workload;
  const subject = subjectOf(workload.text);
  const native = new RegExp(pattern, flags);
  const total = NATIVE[model](native, subject);
  const first = columns.includes('first run') ? firstRunRatio(workload, subject, total) : NaN;
  const raced = columns.filter((column) => column in OPTIONS);
  const timers = raced.map((column) => {
    const regex = new Regex(pattern, flags, OPTIONS[column]);
    return timer(() => OURS[model](regex, subject), total);
  });
  const times = race([...timers, timer(() => NATIVE[model](native, subject), total)], 0);
  const nativeTime = times.at(-1)!;
  const ratios = columns.map((column) => {
    if (column === 'against re2js') return re2Time(workload, subject, total) / times[0];
    return column === 'first run' ? first : nativeTime / times[raced.indexOf(column)];
  });
  return { nativeTime, ratios };
}

export function printRace(title: string, workloads: readonly Workload[], columns: readonly Column[]): void {
  const results = workloads.map((workload) => measure(workload, columns));
  const rows = results.map(({ nativeTime, ratios }, i) => [
    workloads[i].name,
    workloads[i].model,
    nativeTime,
    ...ratios.map((value) => (Number.isNaN(value) ? '' : ratio(value))),
  ]);
  const summary = (name: string, of: (ratios: number[]) => number): string[] => [
    ...[`**${name}**`, '', ''],
    ...columns.map((_, i) => ratio(of(results.map(({ ratios }) => ratios[i]).filter(Number.isFinite)))),
  ];
  const summaries = [summary('geometric mean', geometricMean), summary('worst', (all) => Math.min(...all))];
  printTable(title, ['workload', 'call', '`RegExp`, ms', ...columns], [...rows, ...summaries]);
}
