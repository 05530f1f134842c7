/** Whole processes: `nerode grep` beside GNU grep and ripgrep. Filters: `keywords`, `regex`, `threads`, `stream`, `start`. */
import { ok, strictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { corpusPath, hasCorpus, readCorpus } from '../support/corpus.ts';
import { geometricMean, isWanted, timeOnce } from '../support/measure.ts';
import { race, timer } from '../support/race.ts';
import { figure, printTable, ratio } from '../support/table.ts';

interface RegexWorkload {
  readonly name: string;
  readonly pattern: string;
  readonly flags: string;
  readonly text: string;
}

interface Run {
  readonly count: number;
  readonly seconds: number;
  /** Whether it was stopped, so that `seconds` is only a lower bound. */
  readonly wasCapped: boolean;
}

const FILE_BYTES = Number(process.env.NERODE_MEGABYTES ?? 500) * 1e6;
const CAP_SECONDS = Number(process.env.NERODE_CAP_SECONDS ?? 20);
const STREAM_COPIES = 10;
const ENGLISH = 'text/subtitles-en.txt';
const NERODE = [process.execPath, fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url)), 'grep'];

const folder = mkdtempSync(join(tmpdir(), 'nerode-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
let current: { text: string; copies: number } | undefined;
const bigFile = join(folder, 'big.txt');

/** Fills `bigFile` with copies of a text, and returns how many. */
function repeatText(text: string): number {
  if (current?.text === text) return current.copies;
  const bytes = Buffer.from(
    readCorpus(text)
      .replace(/^\ufeff/, '')
      .replaceAll('\r', '')
      .replace(/\n?$/, '\n'),
  );
  const descriptor = openSync(bigFile, 'w');
  current = { text, copies: Math.ceil(FILE_BYTES / bytes.length) };
  for (let i = 0; i < current.copies; i++) writeSync(descriptor, bytes);
  closeSync(descriptor);
  return current.copies;
}

function sumOf(counts: string): number {
  return counts.split('\n').reduce((sum, line) => sum + Number(line), 0);
}

/** `undefined` if the program is missing or refuses its arguments. */
function run([program, ...args]: readonly string[], locale: string = 'C.UTF-8'): Run | undefined {
  // Settings such as NODE_EXTRA_CA_CERTS slow every start of Node, which would hide our own share of it.
  const env = { PATH: process.env.PATH, LC_ALL: locale };
  const { result, milliseconds } = timeOnce(() =>
    spawnSync(program, args, { encoding: 'utf8', env, timeout: CAP_SECONDS * 1000 }),
  );
  const wasCapped = result.signal !== null;
  return wasCapped || result.status === 0 || result.status === 1
    ? { count: sumOf(result.stdout), seconds: milliseconds / 1000, wasCapped }
    : undefined;
}

/** A peer's time, unless it read the pattern another way and counted something else. */
function agreeing(peer: Run | undefined, ours: Run): Run | undefined {
  return peer?.wasCapped || peer?.count === ours.count ? peer : undefined;
}

function speedUp(peer: Run | undefined, ours: Run): string {
  return peer ? `${peer.wasCapped ? 'over ' : ''}${ratio(peer.seconds / ours.seconds)}` : 'not accepted';
}

function keywords(): void {
  repeatText(ENGLISH);
  const rows = ['en-1k', 'en-10k', 'en-100k'].map((name) => {
    const args = ['-F', '-c', '-f', corpusPath(`words/${name}.txt`), bigFile];
    const ours = run([...NERODE, ...args])!;
    const peers = [run(['grep', ...args], 'C'), run(['rg', ...args])];
    for (const peer of peers) if (peer && !peer.wasCapped) strictEqual(ours.count, peer.count);
    return [name, ours.seconds, ...peers.map((peer) => speedUp(peer, ours))];
  });
  printTable('grep -F -c -f: times faster than', ['list', 'nerode (s)', 'GNU grep', 'ripgrep'], rows);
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

function regexes(): void {
  const workloads = (JSON.parse(readCorpus('regex-workloads.json')) as RegexWorkload[]).sort((a, b) =>
    a.text.localeCompare(b.text),
  );
  const ratios: number[][] = [[], [], []];
  const rows = workloads.map(({ name, pattern, flags, text }) => {
    const copies = repeatText(text);
    const args = (source: string): string[] => [flags.includes('i') ? '-ci' : '-c', '-e', source, bigFile];
    const ours = run([...NERODE, ...args(pattern)])!;
    const native = new RegExp(pattern, flags);
    const lines = readCorpus(text)
      .replace(/^\ufeff/, '')
      .replace(/\r?\n$/, '')
      .split(/\r?\n/);
    strictEqual(ours.count, copies * lines.filter((line) => native.test(line)).length);

    // GNU grep is quickest in the C locale, which serves wherever the pattern has no need of Unicode.
    const extended = asExtended(pattern);
    const gnu = (locale: string): Run | undefined =>
      extended === undefined ? undefined : run(['grep', '-E', ...args(extended)], locale);
    const inUtf8 = gnu('C.UTF-8');
    const atBest = flags.includes('u') ? inUtf8 : gnu('C');
    const ripgrep = run([
      'rg',
      '--include-zero',
      ...(flags.includes('u') ? [] : ['--no-unicode']),
      ...args(pattern),
    ]);
    const peers = [inUtf8, atBest, ripgrep].map((peer) => agreeing(peer, ours));
    peers.forEach((peer, i) => peer && ratios[i].push(peer.seconds / ours.seconds));
    return [name, ours.seconds, ...peers.map((peer) => speedUp(peer, ours))];
  });
  rows.push(['geometric mean', '', ...ratios.map((column) => ratio(geometricMean(column)))]);
  printTable(
    'grep -c: times faster than',
    ['workload', 'nerode (s)', 'GNU grep, UTF-8', 'GNU grep, best locale', 'ripgrep'],
    rows,
  );
}

function threads(): void {
  repeatText(ENGLISH);
  const args = ['-Fch', '-f', corpusPath('words/en-100k.txt')];
  const { count } = run([...NERODE, ...args, bigFile])!;
  const rows = [1, STREAM_COPIES].map((copies) => {
    const command = (most: string): string[] => [
      ...NERODE,
      '-j',
      most,
      ...args,
      ...new Array<string>(copies).fill(bigFile),
    ];
    // Two processes that share nothing show the most that the machine gives.
    const pair = ['sh', '-c', '"$@" & "$@"; wait', 'sh', ...command('1')];
    const [one, two, both] = race([
      timer(() => run(command('1'))!.count, copies * count),
      timer(() => run(command('2'))!.count, copies * count),
      timer(() => run(pair)!.count, 2 * copies * count),
    ]);
    return [(copies * FILE_BYTES) / 1e9, one / 1000, two / 1000, ratio(one / two), ratio((2 * one) / both)];
  });
  printTable('Threads, with en-100k', ['GB', 'one (s)', 'two (s)', 'two against one', 'two processes'], rows);
}

function stream(): void {
  repeatText(ENGLISH);
  const args = ['-Fc', '-f', corpusPath('words/en-10k.txt')];
  const report = join(folder, 'peak');
  const probe = `data:text/javascript,import fs from 'node:fs';process.on('exit',()=>fs.writeFileSync(process.env.PEAK,String(process.resourceUsage().maxRSS)))`;
  const script = `for i in $(seq ${STREAM_COPIES}); do cat "$0"; done | "$@"`;
  const { stdout } = spawnSync(
    'sh',
    ['-c', script, bigFile, NERODE[0], '--import', probe, ...NERODE.slice(1), ...args],
    {
      encoding: 'utf8',
      env: { ...process.env, PEAK: report },
    },
  );
  strictEqual(Number(stdout), STREAM_COPIES * run([...NERODE, ...args, bigFile])!.count);
  const peak = (Number(readFileSync(report, 'utf8')) * 1024) / 1e6;
  console.log(
    `\nA stream of ${figure((STREAM_COPIES * FILE_BYTES) / 1e9)} GB with en-10k peaks at ${figure(peak)} MB.`,
  );
}

function startUp(): void {
  const self = fileURLToPath(import.meta.url);
  const searches = ['-Fc import', '-c im+port', '-wc im+port'];
  const commands = [
    [process.execPath, '-e', '0'],
    ...searches.map((args) => [...NERODE, ...args.split(' '), self]),
  ];
  const rounds = Array.from({ length: 41 }, () => commands.map((command) => run(command)!));
  ok(rounds.every(([, ...runs]) => runs.every(({ count }) => count > 0 && count === runs[0].count)));
  const [node, ...ours] = commands.map(
    (_, i) => rounds.map((round) => round[i].seconds).sort((a, b) => a - b)[20],
  );
  printTable(
    `Start-up, as the median against the ${figure(1000 * node)} ms of node -e 0`,
    ['search of a small file', 'time'],
    searches.map((args, i) => [args, ratio(ours[i] / node)]),
  );
}

if (isWanted('start')) startUp();
if (hasCorpus('all but start-up')) {
  for (const part of [keywords, threads, stream]) if (isWanted(part.name)) part();
  if (isWanted('regex')) regexes();
}
