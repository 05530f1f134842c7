import { expect, test } from 'vitest';
import { compareEngines } from './support/compare.ts';
import { Random, randomSample, SEED } from './support/random.ts';

test('every engine agrees with RegExp on random patterns under every flag', () => {
  const random = new Random(SEED);
  for (let i = 0; i < 3000; i++) expect(() => compareEngines(randomSample(random))).not.toThrow();
});
