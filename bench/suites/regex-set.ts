/** `RegexSet` beside a loop over `RegExp`. Parts: agents, hard, scanner, grep, capacity, and the workloads on lines. */
import { deepStrictEqual, strictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Regex, RegexSet } from 'nerode/regex';
import { hardCases } from '../regex-set/hard-cases.ts';
import { withGaps, withGapsOnly, withoutWords, withWords } from '../regex-set/line-patterns.ts';
import { CALLS, RegExpLoop } from '../regex-set/loop.ts';
import { below, reseed } from '../regex-set/random.ts';
import { assignmentRule, mixedRules, type Rule, sourceFiles, tokenRule } from '../regex-set/scanner-rules.ts';
import { userAgent, userAgentPatterns } from '../regex-set/user-agents.ts';
import { hasCorpus, readCorpus } from '../support/corpus.ts';
import { heldBytes, isWanted, timeOnce } from '../support/measure.ts';
import { race, timer } from '../support/race.ts';
import { printTable, ratio } from '../support/table.ts';

type Row = (string | number)[];
/** Does a call on a text, and returns a number that depends on the whole answer. */
type Call = (text: string) => number;

const COMPARISON = ['RegExp, first', 'set, first', 'RegExp, later', 'set, later', 'first', 'later'];

function sumOver(texts: readonly string[], call: Call): number {
  let sum = 0;
  for (const text of texts) sum += call(text);
  return sum;
}

/** Milliseconds for a first pass, construction included, and then for passes over a further fifth as many texts. */
function compare(all: readonly string[], buildLoop: () => Call, buildSet: () => Call): Row {
  const cut = Math.round(all.length / 1.2);
  const [texts, later] = [all.slice(0, cut), all.slice(cut)];
  const [loop, set] = [buildLoop, buildSet].map((build) => {
    const { result: call, milliseconds } = timeOnce(build);
    const first = timeOnce(() => sumOver(texts, call));
    return { pass: () => sumOver(later, call), sum: first.result, first: milliseconds + first.milliseconds };
  });
  strictEqual(set.sum, loop.sum);
  const sum = loop.pass();
  const [ours, theirs] = race([timer(set.pass, sum), timer(loop.pass, sum)]);
  return [loop.first, set.first, theirs, ours, ratio(loop.first / set.first), ratio(theirs / ours)];
}

function userAgents(): void {
  const agents = Array.from({ length: 12_000 }, userAgent);
  const lists = (['Browser', 'Device', 'OS', 'Engine', 'CPU'] as const).map((name): [string, RegExp[][]] => [
    name,
    [userAgentPatterns(name)],
  ]);
  lists.push(['all five', lists.flatMap(([, patterns]) => patterns)]);
  const rows = lists.map(([name, patternLists]) => {
    const firstOfEach =
      (sets: readonly (RegExpLoop | RegexSet)[]): Call =>
      (text) =>
        sets.reduce((sum, set) => sum + CALLS.first(set, text), 0);
    const buildLoop = (): Call => firstOfEach(patternLists.map((patterns) => new RegExpLoop(patterns)));
    // A few of the patterns have backreferences.
    const buildSet = (): Call =>
      firstOfEach(patternLists.map((patterns) => new RegexSet(patterns, { maxSteps: 1e8 })));
    return [name, patternLists.flat().length, ...compare(agents, buildLoop, buildSet)];
  });
  printTable('first, on 10,000 user agents (ms)', ['list', 'patterns', ...COMPARISON], rows);
}

function hard(): void {
  const rows = hardCases().map(([name, patterns, texts]) => {
    const sides = [new RegexSet(patterns), new RegExpLoop(patterns)];
    const ratios = Object.values(CALLS).map((call) => {
      const passes = sides.map((side) => () => sumOver(texts, (text) => call(side, text)));
      const [ours, theirs] = race(passes.map((pass) => timer(pass, passes[1]())));
      return ratio(theirs / ours);
    });
    return [name, patterns.length, ...ratios];
  });
  printTable('where a prefilter has little to save', ['case', 'patterns', ...Object.keys(CALLS)], rows);
}

/** The loop would take minutes on all the files, so it reads one in `stride`. */
function scannerRow(name: string, rules: readonly Rule[], stride: number): Row {
  const files = sourceFiles(100e6, rules);
  const sample = files.filter((_, i) => i % stride === 0);
  const megabytes = (texts: readonly string[]): number => sumOver(texts, (text) => text.length) / 1e6;
  const patterns = rules.map(({ pattern }) => pattern);
  const natives = patterns.map((pattern) => {
    const { source, flags } = new Regex(pattern, '', { syntax: 're2' });
    // RegExp is quicker without the flag u, and these rules mean the same on this text.
    return new RegExp(source, flags.replace('u', ''));
  });
  const peer = new RegExpLoop(natives);
  const loop: Call = (text) => CALLS.matches(peer, text);
  const { result: set, milliseconds: construction } = timeOnce(
    () => new RegexSet(patterns, { syntax: 're2' }),
  );
  const scan: Call = (text) => CALLS.matches(set, text);
  const ours = megabytes(files) / (construction + timeOnce(() => sumOver(files, scan)).milliseconds);
  const found = sumOver(files, (text) => [...set.matches(text)].length);
  loop(rules.map(({ leak }) => leak).join('\n'));
  const native = timeOnce(() => sample.map(loop));
  const onSample = timeOnce(() => sample.map(scan));
  deepStrictEqual(onSample.result, native.result);
  const theirs = megabytes(sample) / native.milliseconds;
  return [name, megabytes(files), found, 1000 * ours, megabytes(sample), 1000 * theirs, ratio(ours / theirs)];
}

function scanners(): void {
  const header = ['rules', 'MB', 'matches', 'set, MB/s', 'MB for RegExp', 'RegExp, MB/s', 'speed'];
  printTable('matches, with 200 scanner rules on source code', header, [
    scannerRow('mixed', mixedRules(200), 100),
    scannerRow('tokens only', Array.from({ length: 200 }, tokenRule), 10),
  ]);
}

function grepRules(): void {
  const rules = Array.from({ length: 221 }, () => assignmentRule());
  const folder = mkdtempSync(join(tmpdir(), 'nerode-rules-'));
  const [list, file] = [join(folder, 'rules'), join(folder, 'code')];
  writeFileSync(list, rules.map(({ pattern }) => `${pattern}\n`).join(''));
  const library = `import { RegexSet } from 'nerode/regex'; import { readFileSync } from 'node:fs';
    const [list, file] = process.argv.slice(1).map((path) => readFileSync(path, 'utf8').split('\\n'));
    const set = new RegexSet(list.slice(0, -1), { syntax: 're2' });
    console.log(file.filter((line) => set.test(line)).length);`;
  const cli = join(import.meta.dirname, '../../dist/cli/main.js');
  const commands = [
    [process.execPath, cli, 'grep', '--syntax', 're2', '-c', '-f', list, file],
    [process.execPath, '--input-type=module', '-e', library, list, file],
    ['rg', '--no-unicode', '-c', '-f', list, file],
  ];
  if (spawnSync('rg', ['--version']).error)
    console.log(`Skipping ripgrep, since ${commands.pop()![0]} is missing.`);
  const run = ([program, ...args]: readonly string[]): string =>
    spawnSync(program, args, { encoding: 'utf8' }).stdout;
  const leaks = rules.slice(0, 20).map(({ leak }) => `${leak}\n`);
  writeFileSync(file, `${sourceFiles(300e3, rules).join('\n').slice(0, 300e3)}\n${leaks.join('')}`);
  const count = run(commands[1]);
  const times = race(commands.map((command) => timer(() => run(command), count)));
  rmSync(folder, { recursive: true });
  const names = ['nerode grep', 'a script that calls RegexSet', 'ripgrep'];
  const rows = times.map((time, i) => [names[i], time, ratio(time / times[0])]);
  printTable(
    'grep -c -f, with 221 assignment rules on 300 KB',
    ['program', 'ms', 'time against nerode grep'],
    rows,
  );
}

function capacity(): void {
  const patterns = Array.from({ length: 100_000 }, (_, i) => ({
    source: `[\\p{L}]${i}`,
    flags: 'iu',
    [Symbol.match]: true,
  }));
  const before = heldBytes();
  const { result: set, milliseconds } = timeOnce(() => new RegexSet(patterns as unknown as RegExp[]));
  const search = timeOnce(() => set.matching('é123'));
  deepStrictEqual(search.result, [1, 12, 123]);
  const row = [milliseconds, search.milliseconds, (heldBytes() - before) / 1e6];
  strictEqual(set.size, patterns.length);
  printTable(
    '100,000 patterns with a Unicode class',
    ['construction, ms', 'first search, ms', 'MB held'],
    [row],
  );
}

function lineRow(name: string, patterns: readonly RegExp[], lines: readonly string[]): Row {
  const buildLoop = (): Call => {
    const loop = new RegExpLoop(patterns.map(({ source, flags }) => new RegExp(source, flags)));
    return (line) => CALLS.matching(loop, line);
  };
  const buildSet = (): Call => {
    const set = new RegexSet(patterns);
    return (line) => CALLS.matching(set, line);
  };
  return [name, patterns.length, lines.length / 1.2, ...compare(lines, buildLoop, buildSet)];
}

function lineWorkloads(): void {
  const text = readCorpus('text/subtitles-en.txt');
  const lines = text.split('\n');
  const words = [...new Set(text.match(/[A-Za-z]{4,}/g))];
  const mixed = (): RegExp => (below(5) === 0 ? withoutWords() : withWords(words));
  const workloads: [name: string, count: number, lineCount: number, make: () => RegExp][] = [
    ['words', 1000, 5000, () => withWords(words)],
    ['classes', 1000, 10_000, withoutWords],
    ['gaps', 1000, 5000, withGaps],
    ['wordless-gaps', 1000, 2000, withGapsOnly],
    ['mixed', 1000, 5000, mixed],
    ['many', 10_000, 500, () => withWords(words)],
    ['few', 3, 25_000, mixed],
    ['few', 10, 25_000, mixed],
    ['few', 30, 25_000, mixed],
    ['brief', 100, 100, mixed],
  ];
  const rows = workloads
    .filter(([name]) => isWanted(name))
    .map(([name, count, lineCount, make]) =>
      lineRow(name, Array.from({ length: count }, make), lines.slice(0, 1.2 * lineCount)),
    );
  if (rows.length > 0)
    printTable(
      'matching, on lines of subtitles (ms)',
      ['workload', 'patterns', 'lines', ...COMPARISON],
      rows,
    );
}

for (const [name, part] of Object.entries({
  agents: userAgents,
  hard,
  scanner: scanners,
  grep: grepRules,
  capacity,
})) {
  reseed();
  if (isWanted(name)) part();
}
reseed();
if (hasCorpus('RegexSet on lines of subtitles')) lineWorkloads();
