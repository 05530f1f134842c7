/** The substring index. Parts: `build`, `count`, `memory`, `scale`, `load`, `shapes`. */
import { deepStrictEqual, ok } from 'node:assert';
import { SuffixArray } from 'mnemonist';
import { SuffixAutomaton } from 'nerode/substrings';
import { hasCorpus, readCorpus } from '../support/corpus.ts';
import { heldBytes, isWanted, timeOnce } from '../support/measure.ts';
import { printTable, ratio } from '../support/table.ts';

type Texts = readonly (readonly [name: string, text: string])[];

const FILES = {
  English: 'subtitles-en.txt',
  Russian: 'subtitles-ru.txt',
  Chinese: 'subtitles-zh.txt',
  DNA: 'dna.fasta',
};
const MILLION = 1_000_000;

/** A repeatable source of integers below a bound. */
function randomIntegers(): (bound: number) => number {
  let seed = 1;
  return (bound) => (seed = (seed * 48271) % 2147483647) % bound;
}

function generate(length: number, nextPiece: () => string): string {
  const pieces: string[] = [];
  for (let total = 0; total < length; total += pieces.at(-1)!.length) pieces.push(nextPiece());
  return pieces.join('').slice(0, length);
}

function countByIndexOf(text: string, query: string): number {
  let count = 0;
  for (let at = text.indexOf(query); at !== -1; at = text.indexOf(query, at + 1)) count++;
  return count;
}

/** The median milliseconds of a few checked runs. Each run starts without garbage. */
function medianOf<T>(runs: number, work: () => T, expected: T): number {
  const times = Array.from({ length: runs }, () => {
    heldBytes();
    const { result, milliseconds } = timeOnce(work);
    deepStrictEqual(result, expected);
    return milliseconds;
  });
  return times.sort((a, b) => a - b)[runs >> 1];
}

/** A build is timed up to its first count, which makes the table of end positions. */
function buildTime(documents: string | string[], runs: number = 5): number {
  const texts = [documents].flat();
  const query = texts[0].slice(0, 2);
  const expected = texts.reduce((sum, text) => sum + countByIndexOf(text, query), 0);
  return medianOf(runs, () => new SuffixAutomaton(documents).count(query), expected);
}

function isSuffixArray(text: string, starts: readonly number[]): boolean {
  return starts.every((start, rank) => rank === 0 || text.slice(starts[rank - 1]) < text.slice(start));
}

function benchBuild(texts: Texts): void {
  const rows = texts.map(([name, text]) => {
    const ours = buildTime(text);
    const runs = [0, 1].map(() => {
      heldBytes();
      return timeOnce(() => new SuffixArray(text).array);
    });
    const theirs = Math.min(...runs.map((run) => run.milliseconds));
    const isRight = isSuffixArray(text, runs[0].result);
    return [
      name,
      text.length.toLocaleString('en-US'),
      ours,
      theirs,
      ratio(theirs / ours),
      isRight ? 'yes' : 'no',
    ];
  });
  printTable(
    'Building, in milliseconds',
    ['text', 'characters', 'nerode', 'mnemonist', 'speed-up', 'its array is sorted'],
    rows,
  );
}

/** The index gets too many queries for their paths to stay in the cache; the loop gets the first of them. */
function benchCount(texts: Texts): void {
  const rows = texts.map(([name, text]) => {
    const random = randomIntegers();
    const queries = Array.from({ length: 100_000 }, (_, place) => {
      const start = random(text.length - 10);
      return text.slice(start, start + 3 + (place % 8));
    });
    const sample = queries.slice(0, 200);
    const scan = (): number[] => sample.map((query) => countByIndexOf(text, query));
    const expected = scan();
    const index = new SuffixAutomaton(text);
    const ask = (): number[] => queries.map((query) => index.count(query)).slice(0, sample.length);
    const ours = medianOf(5, ask, expected) / queries.length;
    const theirs = medianOf(3, scan, expected) / sample.length;
    return [name, ours * 1000, theirs * 1000, ratio(theirs / ours)];
  });
  printTable(
    'One count of 3 to 10 characters, in microseconds',
    ['text', 'nerode', 'indexOf loop', 'speed-up'],
    rows,
  );
}

/** Bytes for each character, once every table that a query makes on demand is there. */
function memoryOf(documents: string | string[]): number {
  const query = [documents].flat()[0].slice(0, 1);
  const before = heldBytes();
  const index = new SuffixAutomaton(documents);
  ok(index.first(query) <= index.last(query) && index.documentsWith(query).length > 0);
  ok(index.isSuffix(query) || index.substringAt(0) !== undefined);
  ok(index.distinctSubstrings({ wholeCharacters: true }) > 0n);
  return (heldBytes() - before) / index.length;
}

function benchMemory(texts: Texts): void {
  const rows = texts.map(([name, text]) => [
    name,
    memoryOf(text),
    new SuffixAutomaton(text).toBytes().length / text.length,
  ]);
  printTable('Bytes for each character', ['text', 'ready for all queries', 'saved'], rows);
}

function benchLoad(texts: Texts): void {
  const rows = texts.map(([name, text]) => {
    const bytes = new SuffixAutomaton(text).toBytes();
    const query = text.slice(0, 2);
    const build = buildTime(text);
    const loads = [true, false].map((copy) =>
      medianOf(9, () => SuffixAutomaton.fromBytes(bytes, { copy }).count(query), countByIndexOf(text, query)),
    );
    return [name, build, ...loads.flatMap((load) => [load, ratio(build / load)])];
  });
  printTable(
    'Loading a saved index, in milliseconds',
    ['text', 'build', 'load', 'speed-up', 'load, copy: false', 'speed-up'],
    rows,
  );
}

/** No text of the corpus has ten million characters, and repeating one would make the work easier. */
function benchScale(english: string | undefined): void {
  const random = randomIntegers();
  const words = english?.split(' ');
  const sources: [string, () => string][] = [['random DNA', () => 'acgt'[random(4)]]];
  if (words) sources.unshift(['English words, drawn at random', () => `${words[random(words.length)]} `]);
  const rows = sources.map(([name, nextPiece]) => {
    const text = generate(10 * MILLION, nextPiece);
    const small = buildTime(text.slice(0, MILLION / 10), 9);
    const medium = buildTime(text.slice(0, MILLION));
    const large = buildTime(text, 3);
    return [name, small, medium, large, ratio(medium / small), ratio(large / medium)];
  });
  printTable(
    'Building ten times the text, in milliseconds',
    ['text', '100,000', '1 million', '10 million', 'first step', 'second step'],
    rows,
  );
}

function benchShapes(): void {
  const random = randomIntegers();
  const word = (): string => generate(5, () => String.fromCharCode(97 + random(26)));
  const shapes: [string, string | string[]][] = [
    ['one letter', 'a'.repeat(MILLION)],
    ['ab…bc, the most transitions', `a${'b'.repeat(MILLION - 2)}c`],
    ['random bits', generate(MILLION, () => '01'[random(2)])],
    ['all 65,536 units at random', generate(MILLION, () => String.fromCharCode(random(0x10000)))],
    ['200,000 documents', Array.from({ length: MILLION / 5 }, word)],
  ];
  const rows = shapes.map(([name, documents]) => [name, buildTime(documents, 3), memoryOf(documents)]);
  printTable(
    'Hard shapes of a million characters',
    ['shape', 'build, milliseconds', 'bytes for each character'],
    rows,
  );

  const turns = 50_000;
  const text = generate(MILLION + turns, () => 'acgt'[random(4)]);
  const index = new SuffixAutomaton(text.slice(0, MILLION));
  const { result, milliseconds } = timeOnce(() =>
    [...text.slice(MILLION)].map((letter) => index.append(letter).count('gatc')),
  );
  deepStrictEqual(result.at(-1), countByIndexOf(text, 'gatc'));
  printTable(
    'Appending a letter to a million and counting',
    ['turns', 'microseconds for each'],
    [[turns, (milliseconds / turns) * 1000]],
  );
}

// V8 drops compiled code with the last object of its class, and compiling it again would inflate short runs.
export const survivor: SuffixAutomaton = SuffixAutomaton.fromBytes(new SuffixAutomaton('abcbc').toBytes());

const texts: Texts = hasCorpus('all but the generated texts')
  ? Object.entries(FILES).map(([name, file]) => [name, readCorpus(`text/${file}`)])
  : [];
if (texts.length > 0) {
  if (isWanted('build')) benchBuild(texts);
  if (isWanted('count')) benchCount(texts);
  if (isWanted('memory')) benchMemory(texts);
  if (isWanted('load')) benchLoad(texts);
}
if (isWanted('scale')) benchScale(texts[0]?.[1]);
if (isWanted('shapes')) benchShapes();
