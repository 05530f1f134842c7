/** Whole processes: `nerode grep` beside GNU grep and ripgrep. Filters: `keywords`, `regex`, `large`, `start`. */
import { ok } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { corpusPath, hasCorpus, readCorpus } from '../support/corpus.ts';
import { geometricMean, isWanted, timeOnce } from '../support/measure.ts';
import { race, type Timer } from '../support/race.ts';
import { printTable, ratio } from '../support/table.ts';
import { unpackWordNet } from '../support/wordnet.ts';

interface RegexWorkload {
  readonly name: string;
  readonly pattern: string;
  readonly flags: string;
  readonly text: string;
}

const LARGE_BYTES = 500e6;
const ENGLISH_TEXTS = ['text/subtitles-en.txt', 'text/sherlock.txt'];
const NERODE = [process.execPath, fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url)), 'grep'];
/** Settings such as NODE_EXTRA_CA_CERTS slow every start of Node. GNU grep is quickest in the C locale. */
const ENVIRONMENT = { PATH: process.env.PATH, LC_ALL: 'C' };

/** The number that a command prints, or `undefined` if the program is missing or refuses its arguments. */
function countOf([program, ...args]: readonly string[]): number | undefined {
  const { status, stdout } = spawnSync(program, args, { encoding: 'utf8', env: ENVIRONMENT });
  return status === 0 || status === 1 ? Number(stdout) : undefined;
}

/** A command that does not print `expected` has no time: it is missing, or reads the pattern in another way. */
function processTimer(command: readonly string[] | undefined, expected: number): Timer {
  return () => {
    const { result, milliseconds } = timeOnce(() => command && countOf(command));
    return result === expected ? milliseconds : Infinity;
  };
}

/** A row for each name with nerode's time, and how many times faster it is than each peer and than the faster one. */
function printRaces(title: string, names: readonly string[], times: readonly number[][]): void {
  ok(
    times.every(([ours]) => ours < Infinity),
    'nerode counted other lines',
  );
  const ratios = times.map(([ours, ...peers]) => [...peers, Math.min(...peers)].map((time) => time / ours));
  const means = ratios[0].map((_, i) => geometricMean(ratios.map((row) => row[i]).filter(Number.isFinite)));
  printTable(
    title,
    ['search', 'nerode (ms)', 'GNU grep', 'ripgrep', 'the faster of them'],
    [...ratios, means].map((row, i) => [
      names[i] ?? 'geometric mean',
      times[i]?.[0] ?? '',
      ...row.map((value) => (Number.isFinite(value) ? ratio(value) : 'not accepted')),
    ]),
  );
}

function keywords(text: string): void {
  const lists = ['en-1k', 'en-10k', 'en-100k'];
  const times = lists.map((name) => {
    const commands = [NERODE, ['grep'], ['rg']].map((program) => [
      ...program,
      '-Fc',
      '-f',
      corpusPath(`words/${name}.txt`),
      text,
    ]);
    const expected = countOf(commands[1]) ?? countOf(commands[0])!;
    return race(commands.map((command) => processTimer(command, expected)));
  });
  printRaces('grep -F -c -f on WordNet: times faster than', lists, times);
}

/** POSIX syntax for GNU grep's own engine, where the pattern has one. */
function asExtended(pattern: string): string | undefined {
  const outside = (text: string): string => text.replaceAll('(?:', '(').replaceAll('\\d', '[0-9]');
  const inside = (text: string): string =>
    text === '[\\s\\S]'
      ? '.'
      : text
          .replaceAll('\\w', 'A-Za-z0-9_')
          .replaceAll('\\d', '0-9')
          .replaceAll('\\s', '[:space:]')
          .replaceAll('\\n', '');
  const extended = pattern
    .replaceAll('\\p{L}', '[[:alpha:]]')
    .split(/((?<!\\)\[(?:\\.|\[:\w+:\]|[^\]])*\])/)
    .map((piece, i) => (i % 2 ? inside(piece) : outside(piece)))
    .join('');
  return /\(\?|[*+]\?/.test(extended) ? undefined : extended;
}

function regex(text: string): void {
  const workloads = (JSON.parse(readCorpus('regex-workloads.json')) as RegexWorkload[]).filter((workload) =>
    ENGLISH_TEXTS.includes(workload.text),
  );
  const lines = readFileSync(text, 'utf8').replace(/\n$/, '').split('\n');
  const times = workloads.map(({ pattern, flags }) => {
    const args = (source: string): string[] => [flags.includes('i') ? '-ci' : '-c', '-e', source, text];
    const native = new RegExp(pattern, flags);
    const expected = lines.filter((line) => native.test(line)).length;
    const extended = asExtended(pattern);
    const commands = [
      [...NERODE, ...args(pattern)],
      extended === undefined ? undefined : ['grep', '-E', ...args(extended)],
      ['rg', '--no-unicode', ...args(pattern)],
    ];
    return race(
      commands.map((command) => processTimer(command, expected)),
      2,
      3,
    );
  });
  printRaces(
    'grep -c on WordNet: times faster than',
    workloads.map(({ name }) => name),
    times,
  );
}

/** Writes pieces of `text` of up to 400 bytes in a seeded random order, so that no long stretch repeats. */
function writeShuffled(text: string): string {
  const source = readFileSync(text);
  const path = join(dirname(text), 'large.txt');
  const descriptor = openSync(path, 'w');
  const chunk = Buffer.alloc(1e7);
  let seed = 1;
  const below = (end: number): number => ((seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 4) % end;
  for (let written = 0; written < LARGE_BYTES; written += writeSync(descriptor, chunk)) {
    for (let at = 0; at < chunk.length;) {
      const start = below(source.length);
      at += source.copy(chunk, at, start, start + below(400));
    }
  }
  closeSync(descriptor);
  return path;
}

function large(text: string): void {
  const path = writeShuffled(text);
  const args = ['-Fc', '-f', corpusPath('words/en-10k.txt')];
  const report = join(dirname(text), 'peak');
  const probe = `data:text/javascript,import fs from 'node:fs';process.on('exit',()=>fs.writeFileSync(${JSON.stringify(report)},String(process.resourceUsage().maxRSS)))`;
  const piped = countOf([
    'sh',
    '-c',
    'cat "$0" | "$@"',
    path,
    NERODE[0],
    '--import',
    probe,
    ...NERODE.slice(1),
    ...args,
  ])!;
  const [one, two] = race(
    ['1', '2'].map((threads) => processTimer([...NERODE, '-j', threads, ...args, path], piped)),
    1,
    3,
  );
  ok(one + two < Infinity, 'a file and a pipe gave different counts');
  printTable(
    'grep -F -c with en-10k on 500 MB',
    ['one thread (s)', 'two threads (s)', 'two against one', 'peak memory from a pipe (MB)'],
    [[one / 1000, two / 1000, ratio(one / two), (Number(readFileSync(report, 'utf8')) * 1024) / 1e6]],
  );
}

function startUp(): void {
  const self = fileURLToPath(import.meta.url);
  const searches = ['-Fc import', '-c im+port', '-wc im+port'];
  const expected = readFileSync(self, 'utf8')
    .split('\n')
    .filter((line) => line.includes('import')).length;
  const timers = searches.map((args) => processTimer([...NERODE, ...args.split(' '), self], expected));
  const [node, ...ours] = race([processTimer([process.execPath, '-e', '0'], 0), ...timers], 0, 20);
  ok(!ours.includes(Infinity), 'nerode counted other lines');
  printTable(
    'Start-up',
    ['search of a small file', 'time (ms)', 'against node -e 0'],
    searches.map((args, i) => [`\`${args}\``, ours[i], ratio(ours[i] / node)]),
  );
}

if (isWanted('start')) startUp();
const wanted = [keywords, regex, large].filter(({ name }) => isWanted(name));
const text =
  wanted.length > 0 && hasCorpus('all but start-up') ? unpackWordNet('all but start-up') : undefined;
if (text !== undefined) for (const part of wanted) part(text);
