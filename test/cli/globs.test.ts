import fc from 'fast-check';
import { expect, test } from 'vitest';
import { globTest } from '../../src/cli/grep/file-filter.ts';

const over = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 });

test('a glob matches what its plain regex does', () => {
  fc.assert(
    fc.property(over('a', 'b', '*', '?', '.', '[ab]'), over('a', 'b', '.', '*'), (glob, name) => {
      const plain = glob.replaceAll('.', '\\.').replaceAll('?', '.').replaceAll('*', '.*');
      expect(globTest(glob)(name, false)).toBe(new RegExp(`^${plain}$`).test(name));
    }),
    { numRuns: 1000 },
  );
});

test('a glob of many stars ends on a long name', () => {
  const matches = globTest(`${'*a'.repeat(20)}*b`);
  expect([matches('a'.repeat(250), false), matches(`${'a'.repeat(250)}b`, false)]).toEqual([false, true]);
});
