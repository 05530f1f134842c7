import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Language } from '../../src/automata/index.ts';
import { scaleDefaultRuns, sources } from './support/generators.ts';

scaleDefaultRuns();

it('finds what asking about each pair and each rule finds', () => {
  fc.assert(
    fc.property(fc.array(sources(['a', 'b', '[ab]', '[]'], { depth: 2 }), { maxLength: 6 }), (patterns) => {
      const rules = patterns.map((pattern) => Language.of(pattern));
      const isCovered = (rule, by) =>
        by.reduce((rest, other) => rest.minus(rules[other]), rules[rule]).isEmpty();
      const before = (rule) => [...Array(rule).keys()];
      const { overlaps, shadowed } = Language.overlaps(patterns);

      const pairs = rules.flatMap((rule, second) =>
        before(second).map((first) => ({ first, second, example: rule.intersect(rules[first]).shortest() })),
      );
      expect(overlaps).toEqual(pairs.filter(({ example }) => example !== undefined));
      expect(shadowed.map(({ rule }) => rule)).toEqual(
        [...rules.keys()].filter((rule) => isCovered(rule, before(rule))),
      );
      for (const { rule, by } of shadowed) {
        expect(isCovered(rule, by)).toBe(true);
        expect(
          by.filter((spared) =>
            isCovered(
              rule,
              by.filter((other) => other !== spared),
            ),
          ),
        ).toEqual([]);
      }
    }),
  );
});

it('takes the same rule twice', () => {
  const rule = Language.of(['a']);
  expect(Language.overlaps([rule, /b/, rule]).shadowed).toEqual([{ rule: 2, by: [0] }]);
});
