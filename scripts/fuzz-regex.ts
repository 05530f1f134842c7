/**
 * `npm run fuzz -- [seconds] [seed]` compares Regex with RegExp for as long as it is told to: half of the time on
 * random patterns, and half on every pattern in order of size. It exits with 1 if anything differs.
 * A difference may be the runtime's fault: docs/regex.md lists the known ones.
 */
import { compareInterface } from '../test/regex/support/compare-interface.ts';
import { compareStreams } from '../test/regex/support/compare-streams.ts';
import { compareEngines } from '../test/regex/support/compare.ts';
import { Random, randomSample } from '../test/regex/support/random.ts';
import { patternsOfSize, textsUpTo } from '../test/regex/support/small-patterns.ts';
import { WAYS } from '../test/regex/support/ways.ts';

const [seconds = 600, seed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
if (!(seconds > 0) || !Number.isInteger(seed)) {
  console.error('Usage: npm run fuzz -- [seconds] [seed]');
  process.exit(2);
}

function* randomChecks(): Generator<() => void> {
  const random = new Random(seed);
  for (;;) {
    const sample = randomSample(random, { longestText: random.pick([6, 10, 10, 30, 300]) });
    yield () => {
      compareEngines(sample);
      for (const Class of Object.values(WAYS)) {
        compareInterface(sample, random, Class);
        compareStreams(sample, random, Class);
      }
    };
  }
}

function* exhaustiveChecks(): Generator<() => void> {
  const texts = textsUpTo(3, 'ab ');
  for (let size = 1; ; size++) {
    for (const source of patternsOfSize(size)) yield () => compareEngines({ source, flags: '', texts });
    console.log(`Checked every pattern of size ${size}.`);
  }
}

function run(name: string, checks: Iterable<() => void>): void {
  const deadline = performance.now() + 500 * seconds;
  let count = 0;
  let differences = 0;
  for (const check of checks) {
    if (performance.now() > deadline) break;
    count++;
    try {
      check();
    } catch (error) {
      differences++;
      process.exitCode = 1;
      console.error(String(error));
    }
  }
  console.log(`${name}: ${count} patterns, ${differences} with a difference.`);
}

run(`Random, from seed ${seed}`, randomChecks());
run('In order of size', exhaustiveChecks());
