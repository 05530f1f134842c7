/**
 * Popular packages with `Regex` in the place of `RegExp`, each doing an ordinary job in a fresh process.
 * Parts: the names of the jobs. To profile one, name a folder in NERODE_BENCH_FOLDER, and then run there
 * `node --cpu-prof child.mjs ./prism.cjs prism.json default`.
 */
import { strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import type { Run } from '../programs/child.ts';
import { INPUTS } from '../programs/inputs.ts';
import { bundleOf } from '../programs/rewrite.ts';
import { geometricMean, isWanted } from '../support/measure.ts';
import { printTable, ratio } from '../support/table.ts';

const CONTENDERS = {
  RegExp: 'RegExp',
  default: 'default',
  '`maxSteps: 1e8`': '{"maxSteps":1e8}',
  '`native: false`': '{"native":false}',
};
const FURTHER_JOBS = ['highlight.js', 'picomatch'];
const ROUNDS = 10;
/** The rounds from this one on count as "in use". */
const FIRST_WARM_ROUND = 5;
const PROCESSES = 2;

const kept = process.env.NERODE_BENCH_FOLDER;
const folder = kept ?? mkdtempSync(join(tmpdir(), 'nerode-'));
if (kept === undefined) process.on('exit', () => rmSync(folder, { recursive: true }));
// Compiled here, because a loader of TypeScript would slow down the child's imports.
const child = join(folder, 'child.mjs');
const childSource = readFileSync(new URL('../programs/child.ts', import.meta.url), 'utf8');
writeFileSync(
  child,
  transformSync(childSource.replace('nerode/regex', import.meta.resolve('nerode/regex')), { loader: 'ts' })
    .code,
);

interface Result {
  readonly job: string;
  /** Milliseconds, for each contender. */
  readonly first: number[];
  readonly inUse: number[];
  readonly refused: number[];
}

let importMilliseconds = Infinity;

/** The contenders take turns, and each round counts with its least time. */
function measure(job: string): Result {
  const files = [join(folder, `${job}.cjs`), join(folder, `${job}.json`)];
  writeFileSync(files[0], bundleOf(job));
  writeFileSync(files[1], JSON.stringify(Array.from({ length: ROUNDS }, INPUTS[job])));
  const runs = Object.values(CONTENDERS).map((): Run[] => []);
  for (let turn = 0; turn < PROCESSES; turn++) {
    Object.values(CONTENDERS).forEach((contender, i) => {
      // It is slow to run, and far from the others.
      if (turn > 0 && contender === CONTENDERS['`native: false`']) return;
      const output = execFileSync(process.execPath, [child, ...files, contender]);
      const run: Run = JSON.parse(output.toString());
      runs[i].push(run);
      strictEqual(run.digest, runs[0][0].digest, `${job} gives another output with ${contender}`);
      if (i > 0) importMilliseconds = Math.min(importMilliseconds, run.importMilliseconds);
    });
  }
  const least = runs.map((all) =>
    all[0].milliseconds.map((_, round) => Math.min(...all.map((run) => run.milliseconds[round]))),
  );
  return {
    job,
    first: least.map((rounds) => rounds[0]),
    inUse: least.map(
      (rounds) => rounds.slice(FIRST_WARM_ROUND).reduce((a, b) => a + b) / (ROUNDS - FIRST_WARM_ROUND),
    ),
    refused: runs.map((all) => all[0].refused),
  };
}

function printTimes(title: string, results: readonly Result[], phase: 'first' | 'inUse'): void {
  const [, ...names] = Object.keys(CONTENDERS);
  const ratiosOf = (result: Result): number[] => names.map((_, i) => result[phase][i + 1] / result[phase][0]);
  const rowOf = (result: Result): (string | number)[] => [
    result.job,
    result[phase][0],
    ...ratiosOf(result).map(ratio),
  ];
  const main = results.filter(({ job }) => !FURTHER_JOBS.includes(job));
  const means = names.map((_, i) => geometricMean(main.map((result) => ratiosOf(result)[i])));
  printTable(
    title,
    ['job', '`RegExp`, ms', ...names],
    [
      ...main.map(rowOf),
      ...(main.length > 1 ? [['**geometric mean**', '', ...means.map(ratio)]] : []),
      ...results.filter((result) => !main.includes(result)).map(rowOf),
    ],
  );
}

const results = Object.keys(INPUTS)
  .filter((job) => isWanted(job))
  .map(measure);
printTimes('Time in use', results, 'inUse');
printTimes('Time of the first run', results, 'first');
printTable(
  'Patterns refused',
  ['job', ...Object.keys(CONTENDERS).slice(1)],
  results.map(({ job, refused }) => [job, ...refused.slice(1)]),
);
printTable('Import', ['entry point', 'ms'], [['`nerode/regex`', importMilliseconds]]);
