/** Keyword search beside its peers. Filters: a workload's name, `scale`, `memory`, `million`. */
import { Keywords } from 'nerode/keywords';
import { strictEqual } from 'node:assert';
import { buildHyperscan } from '../keywords/hyperscan.ts';
import { type Contender, nerode, PEERS, type Sample } from '../keywords/peers.ts';
import { corpusPath, hasCorpus, readCorpus } from '../support/corpus.ts';
import { geometricMean, heldBytes, isWanted, timeOf, timeOnce } from '../support/measure.ts';
import { race, timer } from '../support/race.ts';
import { figure, printTable, ratio } from '../support/table.ts';

interface Workload {
  readonly name: string;
  readonly words: string;
  readonly text: string;
  readonly overlapping: number;
}

const MEASURES = ['count', 'findAll', 'test', 'build'] as const;
type Times = Record<(typeof MEASURES)[number], number[]>;

const MEGABYTE = 1e6;

const readWords = (path: string): string[] => readCorpus(path).split('\n').filter(Boolean);

function countLines(contender: Contender, { lines }: Sample): number {
  let count = 0;
  for (const line of lines) if (contender.test(line)) count++;
  return count;
}

/** For each measure, the milliseconds of each library: nerode first, then the peers. */
function timesOf(words: string[], sample: Sample, hits: number, native: (() => number)[]): Times {
  const builds = [nerode, ...Object.values(PEERS)];
  const contenders: Contender[] = [];
  // A build includes one short search, so that work put off until then is counted too.
  const build = race(
    builds.map((make, i) => timer(() => (contenders[i] = make(words)).test(words[0]), true)),
  );
  const lines = countLines(contenders[1], sample);
  return {
    build,
    count: race(
      [...contenders.map((each) => timer(() => each.count(sample), hits)), ...native],
      builds.length - 1,
    ),
    findAll: race(contenders.map((each) => timer(() => each.findAll(sample), hits))),
    test: race(contenders.map((each) => timer(() => countLines(each, sample), lines))),
  };
}

function compare(workloads: readonly Workload[]): void {
  const hyperscan = buildHyperscan();
  if (hyperscan === undefined) console.log('Skipped, no C compiler or libhyperscan-dev: Hyperscan.');
  const peerNames = Object.keys(PEERS);
  const ratios: number[][] = [];
  const rows: (string | number)[][] = [];
  const ownRows: (string | number)[][] = [];
  for (const { name, words: wordsPath, text: textPath, overlapping } of workloads) {
    const words = readWords(wordsPath);
    const text = readCorpus(textPath);
    const native =
      hyperscan && name.startsWith('en-')
        ? [hyperscan(corpusPath(wordsPath), corpusPath(textPath), overlapping)]
        : [];
    const times = timesOf(words, { text, lines: text.split('\n') }, overlapping, native);
    const bestPeer = (all: readonly number[]): number => Math.min(...all.slice(1, 1 + peerNames.length));
    ratios.push(MEASURES.map((measure) => bestPeer(times[measure]) / times[measure][0]));
    const againstNative = native.length > 0 ? ratio(times.count.at(-1)! / times.count[0]) : '';
    rows.push([
      name,
      ...ratios.at(-1)!.map(ratio),
      againstNative,
      peerNames[times.count.indexOf(bestPeer(times.count)) - 1],
    ]);

    const fresh = new Keywords(words);
    const first = timeOnce(() => fresh.count(text));
    strictEqual(first.result, overlapping);
    const speeds = [times.count[0], first.milliseconds, times.findAll[0], times.test[0]].map(
      (time) => text.length / time / 1000,
    );
    ownRows.push([name, ...speeds, times.build[0]]);
  }
  rows.push(['geometric mean', ...MEASURES.map((_, i) => ratio(geometricMean(ratios.map((row) => row[i]))))]);
  printTable(
    'Times faster than the fastest npm peer at each measure',
    ['workload', ...MEASURES, 'count, against Hyperscan', 'fastest peer at count'],
    rows,
  );
  printTable(
    'Millions of characters a second',
    ['workload', 'count', 'first count', 'findAll', 'test', 'build (ms)'],
    ownRows,
  );
}

async function scale({ name, words, text: textPath, overlapping }: Workload): Promise<void> {
  const matcher = new Keywords(readWords(words));
  const [short, long] = [10, 100].map((copies) =>
    Buffer.from(readCorpus(textPath).repeat(copies)).toString(),
  );
  const growth =
    (await timeOf(() => matcher.count(long), 100 * overlapping)) /
    (await timeOf(() => matcher.count(short), 10 * overlapping));
  console.log(`\nTen times the text takes ${figure(growth)} times the time (${name}).`);
}

function memory({ name, words: wordsPath, text: textPath, overlapping }: Workload): void {
  const words = readWords(wordsPath);
  const text = readCorpus(textPath);
  const before = heldBytes();
  const matcher = new Keywords(words);
  strictEqual(matcher.count(text), overlapping);
  strictEqual(
    text.split('\n').reduce((sum, line) => sum + matcher.count(line), 0),
    overlapping,
  );
  console.log(
    `\n${name} holds ${figure((heldBytes() - before) / MEGABYTE)} MB after long and short searches.`,
  );
  strictEqual(matcher.keywords.length, words.length);
}

function million(): void {
  let seed = 1;
  const letter = (): number => 97 + (((seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 8) % 26);
  const words = Array.from({ length: 1e6 }, () => String.fromCharCode(...Array.from({ length: 12 }, letter)));
  const text = words.join(' ');
  const build = timeOnce(() => new Keywords(words));
  const search = timeOnce(() => build.result.count(text));
  strictEqual(new Set(words).size, words.length);
  strictEqual(search.result, words.length);
  console.log(
    `\nA million random keywords of 12 letters build in ${figure(build.milliseconds)} ms and are all found in ` +
      `${figure(search.milliseconds)} ms; the process peaks at ${figure((process.resourceUsage().maxRSS * 1024) / MEGABYTE)} MB.`,
  );
}

// The measures of memory come first, before other matchers and the peers have taken any.
const workloads = hasCorpus('all but the million keywords')
  ? (JSON.parse(readCorpus('keyword-workloads.json')) as Workload[])
  : [];
const largest = workloads.find(({ name }) => name === 'en-100k');
if (largest && isWanted('memory')) memory(largest);
if (isWanted('million')) million();
if (largest && isWanted('scale')) await scale(largest);
const wanted = workloads.filter(({ name }) => isWanted(name));
if (wanted.length > 0) compare(wanted);
