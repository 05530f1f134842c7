import { expect, test } from 'vitest';
import { checkRegex, NerodeError } from '../../src/redos/index.ts';
import { Random, SEED } from '../regex/support/random.ts';
import { patternsOfSize } from '../regex/support/small-patterns.ts';
import { scaled } from '../support/effort.ts';
import { faultOf, loopyPattern } from './support/counted-growth.ts';

/** The faults, and how many patterns got each verdict. */
function examine(patterns) {
  const faults = [];
  const tally = { linear: 0, polynomial: 0, exponential: 0, refused: 0 };
  for (const { source, flags } of patterns) {
    try {
      const report = checkRegex(source, flags);
      const fault = faultOf(source, flags, report);
      if (fault !== undefined) faults.push(`/${source}/${flags}: ${fault}`);
      tally[report.growth]++;
    } catch (error) {
      if (!(error instanceof NerodeError)) throw error;
      tally.refused++;
    }
  }
  return { faults, ...tally };
}

test('a wrong verdict is noticed', () => {
  expect(faultOf('a+$', '', { safe: true })).toMatch(/outgrows degree 1/);
  expect(faultOf('a*a*b', '', checkRegex('a+$'))).toMatch(/outgrows degree 2|does not reach/);
  expect(faultOf('a*b', '', checkRegex('a*a*b'))).toMatch(/does not reach degree 3/);
});

test('the verdict on every small pattern fits its counted steps', () => {
  const small = Array.from({ length: scaled(2, 3) }, (_, i) => [...patternsOfSize(i + 1)]).flat();
  const patterns = small.flatMap((body) => [
    { source: body, flags: 'g' },
    { source: `${body}b`, flags: '' },
    { source: `(?:${body})*$`, flags: 'y' },
  ]);
  const { faults, refused, polynomial, exponential } = examine(patterns);
  expect([faults, refused]).toEqual([[], 0]);
  expect(Math.min(polynomial, exponential)).toBeGreaterThan(2);
});

test.each([
  ['loops and lookarounds', {}, scaled(60, 800), 0.04],
  ['long counted repeats', { longCounts: true }, scaled(15, 150), 0.15],
  ['backreferences', { backreferences: true }, scaled(20, 200), 0.35],
])('the verdict on random patterns with %s fits their counted steps', (_, options, count, refusals) => {
  const random = new Random(SEED);
  const { faults, refused, linear, polynomial } = examine(
    Array.from({ length: count }, () => loopyPattern(random, options)),
  );
  expect(faults).toEqual([]);
  expect(refused).toBeLessThanOrEqual(count * refusals);
  expect(Math.min(linear, polynomial)).toBeGreaterThan(0);
});
