/** Times `Regex` beside `RegExp` and re2js on a list of workloads. */
import { Regex } from 'nerode/regex';
import { RE2JS } from 're2js';
import { readCorpus } from './corpus.ts';
import { geometricMean, timeOf, timeOnce } from './measure.ts';
import { RE2_MODELS, type Subject } from './regex-models.ts';
import type { Workload } from './regex-workloads.ts';
import { printTable, ratio } from './table.ts';

/** re2js takes seconds for some workloads, so a run longer than this is not repeated. */
const SLOW_MILLISECONDS = 40;
const WARM_UP_MILLISECONDS = 150;

/** Each contestant gets its own copy of the models, so that V8 optimizes them for that one alone. */
async function modelsFor(contestant: string): Promise<typeof import('./regex-models.ts').MODELS> {
  return (await import(`./regex-models.ts?${contestant}`)).MODELS;
}

/** As `timeOf`, after V8 has had time to optimize the work. */
export async function warmTimeOf<T>(work: () => T, expected: T): Promise<number> {
  for (const start = performance.now(); performance.now() - start < WARM_UP_MILLISECONDS;) work();
  return timeOf(work, expected, 100);
}

export function compileRe2(pattern: string, flags: string): RE2JS {
  const bits = { i: RE2JS.CASE_INSENSITIVE, m: RE2JS.MULTILINE, s: RE2JS.DOTALL };
  const set = Object.entries(bits).reduce((all, [flag, bit]) => (flags.includes(flag) ? all | bit : all), 0);
  return RE2JS.compile(RE2JS.translateRegExp(pattern), set);
}

/** The time of re2js, or why it has none. */
async function re2Time(
  { pattern, flags, model }: Workload,
  subject: Subject,
  total: number,
): Promise<number | string> {
  let compiled: RE2JS;
  try {
    compiled = compileRe2(pattern, flags);
  } catch {
    return 'refuses';
  }
  const work = (): number => RE2_MODELS[model](compiled, subject);
  if (work() !== total) return 'differs';
  const { milliseconds } = timeOnce(work);
  return milliseconds > SLOW_MILLISECONDS ? milliseconds : timeOf(work, total, 100);
}

export async function race(title: string, workloads: readonly Workload[], withRe2: boolean): Promise<void> {
  const [nativeModels, ourModels] = [await modelsFor('native'), await modelsFor('nerode')];
  const rows: (string | number)[][] = [];
  const againstNative: number[] = [];
  const againstRe2: number[] = [];
  for (const workload of workloads) {
    const { name, pattern, flags, model } = workload;
    const text = readCorpus(workload.text);
    const subject = { text, lines: text.split('\n') };
    const [native, ours] = [new RegExp(pattern, `g${flags}`), new Regex(pattern, `g${flags}`)];
    const total = workload.expected ?? nativeModels[model](native, subject);
    const nativeTime = await warmTimeOf(() => nativeModels[model](native, subject), total);
    const ourTime = await warmTimeOf(() => ourModels[model](ours, subject), total);
    againstNative.push(nativeTime / ourTime);
    const row = [name, model, ourTime, nativeTime, ratio(nativeTime / ourTime)];
    const re2 = withRe2 ? await re2Time(workload, subject, total) : undefined;
    if (typeof re2 === 'number') againstRe2.push(re2 / ourTime);
    rows.push(re2 === undefined ? row : [...row, re2, typeof re2 === 'number' ? ratio(re2 / ourTime) : '']);
  }
  const summary = (name: string, of: (ratios: number[]) => number): string[] =>
    [`**${name}**`, '', '', '', ratio(of(againstNative))].concat(withRe2 ? ['', ratio(of(againstRe2))] : []);
  const header = [
    'workload',
    'model',
    'Regex',
    'RegExp',
    'against V8',
    ...(withRe2 ? ['re2js', 'against re2js'] : []),
  ];
  const summaries = [
    summary('geometric mean', geometricMean),
    summary('worst', (ratios) => Math.min(...ratios)),
  ];
  printTable(`${title}, in milliseconds.`, header, [...rows, ...summaries]);
}
