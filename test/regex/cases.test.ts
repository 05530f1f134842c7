import { expect, test } from 'vitest';
import { resumeAfter } from '../../src/regex/program/characters.ts';
import { CASES } from './support/cases.ts';
import { captured, compiled, enginesFor } from './support/compare.ts';

test.each(CASES)('/%s/%s on %j', (source, flags, text, ...expected) => {
  const pattern = compiled(source, flags);
  for (const [name, engine] of enginesFor(pattern)) {
    const matches = [];
    for (let at = 0, slots; at <= text.length && (slots = captured(engine, text, at));) {
      const groups = Array.from({ length: pattern.groupCount + 1 }, (_, group) =>
        slots[2 * group] < 0 ? undefined : text.slice(slots[2 * group], slots[2 * group + 1]),
      );
      matches.push([slots[0], ...groups]);
      at = resumeAfter(text, slots[0], slots[1], pattern.unicode);
    }
    expect(matches, name).toEqual(expected);
    expect(engine.count(text, 0), name).toBe(expected.length);
  }
});
