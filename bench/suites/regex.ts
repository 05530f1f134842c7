/** `Regex` beside `RegExp` and re2js. The parts are: corpus, everyday, plain, construction, hostile, memory. */
import { strictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { Regex } from 'nerode/regex';
import { hasCorpus } from '../support/corpus.ts';
import { heldBytes, isWanted, timeOf } from '../support/measure.ts';
import { compileRe2, race, warmTimeOf } from '../support/regex-race.ts';
import { corpusWorkloads, EVERYDAY } from '../support/regex-workloads.ts';
import { figure, printTable, ratio } from '../support/table.ts';

/** Marks the process of the part `plain`. */
const WITHOUT_KERNELS = 'without-kernels';
const WARM_UP_ROUNDS = 5000;
const LIVE_PATTERNS = 10_000;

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

async function construction(): Promise<void> {
  // Otherwise the first row would time V8 optimizing both parsers.
  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    for (const [{ source, flags }, text] of ONE_SHOTS) {
      strictEqual(new Regex(source, flags).test(text), compileRe2(source, flags).test(text));
    }
  }
  const rows: (string | number)[][] = [];
  for (const [pattern, text] of ONE_SHOTS) {
    const { source, flags } = pattern;
    const ours = await warmTimeOf(() => new Regex(source, flags).test(text), true);
    const re2 = await warmTimeOf(() => compileRe2(source, flags).test(text), true);
    rows.push([shown(pattern), 1000 * ours, 1000 * re2, ratio(re2 / ours)]);
  }
  printTable(
    'Microseconds to construct a pattern and test one short string.',
    ['pattern', 'Regex', 're2js', 'speed-up'],
    rows,
  );
}

function execLoop(regex: Regex, text: string): number {
  let count = 0;
  for (let match = regex.exec(text); match !== null; match = regex.exec(text), count++) {
    if (match[0] === '') regex.lastIndex++;
  }
  return count;
}

async function hostile(): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const [pattern, letter] of HOSTILE) {
    const times: number[] = [];
    for (const length of [10_000, 100_000]) {
      const text = letter.repeat(length);
      const count = pattern.test('') ? length + 1 : length;
      // A new Regex each time, so that nothing learnt about the text is carried over.
      times.push(await timeOf(() => execLoop(new Regex(pattern, `g${pattern.flags}`), text), count, 100));
    }
    rows.push([shown(pattern), ...times, ratio(times[1] / times[0])]);
  }
  printTable(
    'Milliseconds for an exec loop over a run of one letter.',
    ['pattern', '10,000', '100,000', 'growth'],
    rows,
  );
}

function memory(): void {
  const line = 'GET /shop/item-77/reviews?page=12 from 10.0.3.7 took 35 ms\n';
  const rows = [1, 100, 1000].map((lines) => {
    const text = line.repeat(lines);
    const before = heldBytes();
    const patterns = Array.from(
      { length: LIVE_PATTERNS },
      (_, i) => new Regex(`/(\\w+)/item-${i}/[a-z]+\\?page=(\\d+)`),
    );
    strictEqual(patterns.filter((pattern) => pattern.exec(text) !== null).length, 1);
    const megabytes = (heldBytes() - before) / 1e6;
    strictEqual(patterns.length, LIVE_PATTERNS);
    return [figure(text.length), megabytes];
  });
  printTable(
    `Memory held by ${figure(LIVE_PATTERNS)} patterns after each has searched a text.`,
    ['characters', 'MB'],
    rows,
  );
}

if (process.argv.includes(WITHOUT_KERNELS)) {
  // All code that `Regex` generates is WebAssembly, so this rules out code generation too.
  Reflect.deleteProperty(globalThis, 'WebAssembly');
  await race('The corpus without WebAssembly and code generation', corpusWorkloads(), false);
} else {
  if (hasCorpus('the workloads')) {
    if (isWanted('corpus')) await race('The corpus', corpusWorkloads(), true);
    if (isWanted('everyday')) await race('Everyday uses', EVERYDAY, true);
    if (isWanted('plain')) {
      const child = [...process.execArgv, process.argv[1], WITHOUT_KERNELS];
      strictEqual(spawnSync(process.execPath, child, { stdio: 'inherit' }).status, 0);
    }
  }
  if (isWanted('construction')) await construction();
  if (isWanted('hostile')) await hostile();
  if (isWanted('memory')) memory();
}
