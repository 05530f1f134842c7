/** Keyword search beside its peers. Filters: `hyperscan`, `npm`, a workload's name, `size`. */
import { Keywords } from 'nerode/keywords';
import { strictEqual } from 'node:assert';
import { againstHyperscan, againstNpm } from '../keywords/first-pass.ts';
import { type Build, type Contender, nerode, PEERS, type Sample } from '../keywords/peers.ts';
import { hasCorpus, readCorpus } from '../support/corpus.ts';
import { geometricMean, heldBytes, isWanted, timeOnce } from '../support/measure.ts';
import { race, timer, type Timer } from '../support/race.ts';
import { printTable, ratio } from '../support/table.ts';
import { unpackWordNet } from '../support/wordnet.ts';

interface Workload {
  readonly name: string;
  readonly words: string;
  readonly text: string;
  readonly overlapping: number;
}

const MEASURES = ['build', 'first findAll', 'findAll again', 'count again', 'test on each line'];
/** The whole of the shortest text. With more, the slowest peers would take minutes. */
const SAMPLE_LENGTH = 320_000;
/** WordNet covers these. */
const LEFT_OUT = ['en-100', 'en-10k'];
const MEGABYTE = 1e6;

const readWords = (path: string): string[] => readCorpus(path).split('\n').filter(Boolean);

function countLines(contender: Contender, { lines }: Sample): number {
  let count = 0;
  for (const line of lines) if (contender.test(line)) count++;
  return count;
}

/** A turn builds a new matcher, and lowers `least` to its time at each measure. */
function turnOf(
  build: Build,
  words: string[],
  sample: Sample,
  expected: { hits: number; lines: number },
  least: number[],
): Timer {
  return () => {
    // A build includes one short search, so that work put off until then is counted too.
    const built = timeOnce(() => {
      const contender = build(words);
      strictEqual(contender.test(words[0]), true);
      return contender;
    });
    const contender = built.result;
    const first = timeOnce(() => contender.findAll(sample));
    strictEqual(first.result, expected.hits);
    const times = [
      built.milliseconds,
      first.milliseconds,
      timer(() => contender.findAll(sample), expected.hits)(),
      timer(() => contender.count(sample), expected.hits)(),
      timer(() => countLines(contender, sample), expected.lines)(),
    ];
    times.forEach((time, i) => (least[i] = Math.min(least[i], time)));
    return first.milliseconds;
  };
}

function compare(workloads: readonly Workload[]): void {
  const ratios = workloads.map((workload) => {
    const words = readWords(workload.words);
    const text = readCorpus(workload.text).slice(0, SAMPLE_LENGTH);
    const sample = { text, lines: text.split('\n') };
    const reference = nerode(words);
    const expected = { hits: reference.count(sample), lines: countLines(reference, sample) };
    const builds = [nerode, ...Object.values(PEERS)];
    const least = builds.map(() => MEASURES.map(() => Infinity));
    race(
      builds.map((build, i) => turnOf(build, words, sample, expected, least[i])),
      builds.length - 1,
      2,
    );
    const [ours, ...peers] = least;
    return ours.map((time, i) => Math.min(...peers.map((times) => times[i])) / time);
  });
  const means = MEASURES.map((_, i) => geometricMean(ratios.map((row) => row[i])));
  printTable(
    'Times faster than the fastest npm peer at each measure',
    ['workload', ...MEASURES],
    [...ratios, means].map((row, i) => [workloads[i]?.name ?? 'geometric mean', ...row.map(ratio)]),
  );
}

/** The times of a build and of a first search, and the memory that the matcher then holds. */
function sizeOf(name: string, words: readonly string[], text: string, hits: number): (string | number)[] {
  const before = heldBytes();
  const build = timeOnce(() => new Keywords(words));
  const search = timeOnce(() => build.result.count(text));
  const held = heldBytes() - before;
  strictEqual(search.result, hits);
  strictEqual(build.result.keywords.length, words.length);
  return [name, build.milliseconds, text.length / MEGABYTE, search.milliseconds, held / MEGABYTE];
}

function size(largest: Workload | undefined): void {
  const rows = largest
    ? [sizeOf(largest.name, readWords(largest.words), readCorpus(largest.text), largest.overlapping)]
    : [];
  let seed = 1;
  const letter = (): number => 97 + (((seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 8) % 26);
  const words = Array.from({ length: 1e6 }, () => String.fromCharCode(...Array.from({ length: 12 }, letter)));
  rows.push(sizeOf('a million random keywords of 12 letters', words, words.join(' '), words.length));
  printTable('Size', ['list', 'build (ms)', 'text (MB)', 'first count (ms)', 'memory (MB)'], rows);
}

const workloads = hasCorpus('all but the million keywords')
  ? (JSON.parse(readCorpus('keyword-workloads.json')) as Workload[])
  : [];
// Memory is measured first, before other matchers and the peers have taken any.
if (isWanted('size')) size(workloads.find(({ name }) => name === 'en-100k'));
if (workloads.length > 0 && (isWanted('hyperscan') || isWanted('npm'))) {
  const text = unpackWordNet('the first passes over a long text');
  if (text !== undefined && isWanted('hyperscan')) againstHyperscan(text);
  if (text !== undefined && isWanted('npm')) againstNpm(text);
}
const wanted = workloads.filter(({ name }) => isWanted(name) && !LEFT_OUT.includes(name));
if (wanted.length > 0) compare(wanted);
