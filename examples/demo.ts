/** What `npm start` runs: thousands of English words, searched for in Node's API documentation. */
import { Keywords } from 'nerode/keywords';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import wordListPath from 'word-list';

const SHOWN = 8;
const CONTEXT = 30;
const TIMED_RUNS = 30;

/** The prose of the doc comments in `@types/node`. */
function readDocumentation(): string {
  const folder = dirname(createRequire(import.meta.url).resolve('@types/node/package.json'));
  return readdirSync(folder)
    .filter((name) => name.endsWith('.d.ts'))
    .flatMap((name) => readFileSync(join(folder, name), 'utf8').match(/(?<=^ *\* ).*/gm) ?? [])
    .join('\n');
}

function bestMilliseconds(work: () => unknown): number {
  let best = Infinity;
  for (let run = 0; run < TIMED_RUNS; run++) {
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

const number = (value: number): string => Math.round(value).toLocaleString('en-US');

const text = readDocumentation();
const words = readFileSync(wordListPath, 'utf8')
  .split('\n')
  .filter((word, place) => word.length >= 6 && place % 50 === 0);
const keywords = new Keywords(words, { ignoreCase: true, wholeWord: true });
const hits = keywords.findAll(text);

console.log(
  `Searching ${number(text.length)} characters of Node's documentation for ${number(words.length)} words.\n`,
);
for (let shown = 0; shown < SHOWN; shown++) {
  const { start, end } = hits[Math.floor((shown * hits.length) / SHOWN)];
  const passage = `${text.slice(Math.max(0, start - CONTEXT), start)}[${text.slice(start, end)}]${text.slice(end, end + CONTEXT)}`;
  console.log(`${number(start).padStart(10)}  ${passage.replaceAll('\n', ' ')}`);
}

const commonest = keywords
  .countEach(text)
  .map((count, index) => ({ count, word: words[index] }))
  .sort((a, b) => b.count - a.count)
  .slice(0, 5);
console.log(
  `\n${number(hits.length)} hits. Most often: ${commonest.map(({ word, count }) => `${word} (${count})`).join(', ')}.`,
);

const milliseconds = bestMilliseconds(() => keywords.findAll(text));
console.log(
  `One search takes ${milliseconds.toFixed(2)} ms: ${number(text.length / milliseconds / 1000)} million characters a second, ` +
    `${Keywords.usesWebAssembly ? 'on the WebAssembly kernels' : 'in plain JavaScript'}.`,
);
