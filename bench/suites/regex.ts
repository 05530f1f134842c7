/** `Regex` beside `RegExp` and re2js. The parts are: short, long, groups, count, plain, construction, hostile, memory. */
import { strictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { Regex } from 'nerode/regex';
import { hasCorpus } from '../support/corpus.ts';
import { heldBytes, isWanted } from '../support/measure.ts';
import { race, timer } from '../support/race.ts';
import { compileRe2, printRace } from '../support/regex-race.ts';
import { allWorkloads } from '../support/regex-workloads.ts';
import { figure, printTable, ratio } from '../support/table.ts';

/** Marks the process of the part `plain`. */
const WITHOUT_KERNELS = 'without-kernels';
const CONSTRUCTIONS = 200;
const LIVE_PATTERNS = 2000;

const ONE_SHOTS: readonly (readonly [RegExp, string])[] = [
  [/hello/, 'well, hello there'],
  [/^[\w.+-]+@[\w-]+\.[\w.-]+$/, 'ada.lovelace@example.org'],
  [/(\d{4})-(\d\d)-(\d\d)/, 'due on 2025-11-30 at noon'],
  [/\b(?:get|put|post|delete)\s+\/\S*/i, 'POST /api/v2/items HTTP/1.1'],
  [/\p{L}+\d/u, 'Привет мир7'],
];

/** Each has many matches, and reads to the end of the text for every one unless it remembers what it saw. */
const HOSTILE: readonly (readonly [RegExp, string])[] = [
  [/a.*b|a/, 'a'],
  [/(a).*b|(a)/, 'a'],
  [/a(?:.*b)?/y, 'a'],
  [/(?:a|aa)+b|/, 'a'],
  [/a(?!.*b)/, 'a'],
  [/(?=(a).*$)a/, 'a'],
  [/.*[^A-Z]|[A-Z]/, 'A'],
];

function shown(pattern: RegExp): string {
  return `\`${String(pattern).replaceAll('|', '\\|')}\``;
}

function construction(): void {
  let serial = 0;
  const makers = [
    (source: string, flags: string) => new Regex(source, flags),
    (source: string, flags: string) => new RegExp(source, flags),
    compileRe2,
  ];
  const rows = ONE_SHOTS.map(([pattern, text]) => {
    const { source, flags } = pattern;
    const sources = [() => source, () => `${source}|#${serial++}`];
    const times = sources.flatMap((sourceOf) => {
      const timers = makers.map((make) =>
        timer(() => {
          let count = 0;
          for (let i = 0; i < CONSTRUCTIONS; i++) count += Number(make(sourceOf(), flags).test(text));
          return count;
        }, CONSTRUCTIONS),
      );
      return race(timers);
    });
    return [shown(pattern), ...times.map((time) => (1000 * time) / CONSTRUCTIONS)];
  });
  const names = ['again', 'new'].flatMap((kind) =>
    ['`Regex`', '`RegExp`', 're2js'].map((name) => `${name}, ${kind}`),
  );
  printTable('Construction', ['pattern', ...names], rows);
}

function execLoop(regex: Regex, text: string): number {
  let count = 0;
  for (let match = regex.exec(text); match !== null; match = regex.exec(text), count++) {
    if (match[0] === '') regex.lastIndex++;
  }
  return count;
}

function hostile(): void {
  const rows: (string | number)[][] = [];
  for (const [pattern, letter] of HOSTILE) {
    const times: number[] = [];
    for (const length of [10_000, 100_000]) {
      const text = letter.repeat(length);
      const count = pattern.test('') ? length + 1 : length;
      // A new Regex each time, so that nothing learnt about the text is carried over.
      times.push(...race([timer(() => execLoop(new Regex(pattern, `g${pattern.flags}`), text), count)]));
    }
    rows.push([shown(pattern), ...times, ratio(times[1] / times[0])]);
  }
  printTable('Hostile loops', ['pattern', '10,000', '100,000', 'growth'], rows);
}

function memory(): void {
  const line = 'GET /shop/item-77/reviews?page=12 from 10.0.3.7 took 35 ms\n';
  // Otherwise a row would be credited with the patterns of earlier rows that it pushes out of the cache.
  const kept: Regex[][] = [];
  const rows = [1, 100, 2000].map((lines) => {
    const text = line.repeat(lines);
    const before = heldBytes();
    const patterns = Array.from(
      { length: LIVE_PATTERNS },
      (_, i) => new Regex(`/(\\w+)/item-${i}/[a-z]+\\?page=(\\d+)|#${lines}`),
    );
    strictEqual(patterns.filter((pattern) => pattern.exec(text) !== null).length, 1);
    const kilobytes = (heldBytes() - before) / 1e3 / LIVE_PATTERNS;
    kept.push(patterns);
    return [figure(text.length), kilobytes];
  });
  printTable('Memory', ['characters', 'KB for each pattern'], rows);
}

const withModel = (model: RegExp): ReturnType<typeof allWorkloads> =>
  allWorkloads().filter((workload) => model.test(workload.model));

if (process.argv.includes(WITHOUT_KERNELS)) {
  Reflect.deleteProperty(globalThis, 'WebAssembly');
  printRace('Without WebAssembly', withModel(/^match$/), ['in use']);
} else {
  // First, while the cache of patterns holds nothing that these could push out.
  if (isWanted('memory')) memory();
  if (hasCorpus('the workloads')) {
    const others = ['`native: false`', '`maxSteps: 1e8`', 'against re2js'] as const;
    if (isWanted('short')) printRace('Short strings', withModel(/^line-/), ['in use', ...others]);
    if (isWanted('long')) printRace('Long texts', withModel(/^match$/), ['in use', 'first run', ...others]);
    if (isWanted('groups')) {
      printRace('Groups and replacements', withModel(/^(captures|replace)$/), [
        'in use',
        'first run',
        ...others,
      ]);
    }
    if (isWanted('count')) {
      const counts = withModel(/^match$/).map((workload) => ({ ...workload, model: 'count' as const }));
      printRace('Counting', counts, ['in use']);
    }
    if (isWanted('plain')) {
      const child = [...process.execArgv, process.argv[1], WITHOUT_KERNELS];
      strictEqual(spawnSync(process.execPath, child, { stdio: 'inherit' }).status, 0);
    }
  }
  if (isWanted('construction')) construction();
  if (isWanted('hostile')) hostile();
}
