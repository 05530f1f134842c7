import { expect, test } from 'vitest';
import { withCommas } from '../../src/core/wording.ts';

test.each([0, 999, 1000, 1_000_005, 2 ** 53 - 1, 9e15 - 1, 1e21, 1234.5, Infinity])(
  '%d is written as in American English',
  (count) => expect(withCommas(count)).toBe(count.toLocaleString('en-US')),
);
