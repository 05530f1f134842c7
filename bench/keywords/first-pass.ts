/** One pass of a new matcher, in a new process, over a long text that does not repeat. */
import { strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { corpusPath } from '../support/corpus.ts';
import { geometricMean } from '../support/measure.ts';
import { race } from '../support/race.ts';
import { printTable, ratio } from '../support/table.ts';
import { buildHyperscan } from './hyperscan.ts';

const LISTS = ['en-100', 'en-1k', 'en-10k', 'en-100k'];
const ONE_PROCESS = [
  process.execPath,
  '--import',
  'tsx',
  fileURLToPath(new URL('one-process.ts', import.meta.url)),
];

const wordsOf = (list: string): string => corpusPath(`words/${list}.txt`);

/** The least time of each command's first and second pass. All must find the same number of hits. */
function racePasses(commands: readonly string[][], rounds: number): { first: number[]; second: number[] } {
  const second = commands.map(() => Infinity);
  let expected: number | undefined;
  const timers = commands.map(([program, ...args], i) => () => {
    const [hits, ...times] = execFileSync(program, args, { encoding: 'utf8' }).split(' ').map(Number);
    strictEqual(hits, (expected ??= hits));
    second[i] = Math.min(second[i], times[1]);
    return times[0];
  });
  return { first: race(timers, 0, rounds), second };
}

function withMeans(ratios: readonly number[][]): string[][] {
  const means = ratios[0].map((_, column) => geometricMean(ratios.map((row) => row[column])));
  return [...ratios, means].map((row, i) => [LISTS[i] ?? 'geometric mean', ...row.map(ratio)]);
}

export function againstHyperscan(text: string): void {
  const hyperscan = buildHyperscan();
  if (hyperscan === undefined) return console.log('Skipped, no C compiler or libhyperscan-dev: Hyperscan.');
  const speeds: number[] = [];
  const ratios = LISTS.map((list) => {
    const ours = ['string', 'bytes'].map((form) => [
      ...ONE_PROCESS,
      'nerode',
      'count',
      form,
      wordsOf(list),
      text,
    ]);
    const { first, second } = racePasses([...ours, hyperscan(wordsOf(list), text)], 4);
    speeds.push(statSync(text).size / first[0] / 1000);
    return [first[2] / first[0], second[2] / second[0], first[2] / first[1], second[2] / second[1]];
  });
  printTable(
    'count on WordNet: times faster than Hyperscan',
    [
      'list',
      'string, first pass',
      'string, second',
      'bytes, first pass',
      'bytes, second',
      'first pass (MB/s)',
    ],
    withMeans(ratios).map((row, i) => [...row, speeds[i] ?? '']),
  );
}

export function againstNpm(text: string): void {
  const ratios = LISTS.map((list) => {
    const commands = ['nerode', 'monyone/fast'].map((library) => [
      ...ONE_PROCESS,
      library,
      'findAll',
      'string',
      wordsOf(list),
      text,
    ]);
    const { first, second } = racePasses(commands, 1);
    return [first[1] / first[0], second[1] / second[0]];
  });
  printTable(
    'findAll on WordNet: times faster than monyone/fast',
    ['list', 'first pass', 'second'],
    withMeans(ratios),
  );
}
