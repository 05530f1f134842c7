import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Automaton } from '../../src/keywords/automaton.ts';
import { WasmTable } from '../../src/scan/keywords/wasm-table.ts';
import { NO_HIT } from '../../src/scan/keywords/machine.ts';
import { PlainTable } from '../../src/scan/keywords/plain-table.ts';
import { heap } from '../../src/scan/memory.ts';
import { loadString } from '../../src/scan/window.ts';
import { options, searches } from '../keywords/brute-force.ts';

function byLinks(automaton, text) {
  const events = [];
  let node = 0;
  for (let at = 0; at < text.length; at++) {
    node = automaton.step(node, automaton.classes.classOf(text.charCodeAt(at)));
    if (automaton.firstHit[node] !== NO_HIT) events.push(at + 1, automaton.firstHit[node]);
  }
  return `${node}: ${events}`;
}

function byForm(form, text) {
  const cursor = { node: 0, eventCount: 0 };
  form.scan(cursor, loadString(text, 0, text.length));
  return `${cursor.node}: ${heap().events.subarray(0, 2 * cursor.eventCount)}`;
}

/** Extra keywords that choose each filter, and give a node too many children for one vector. */
const extras = fc
  .constantFrom(0, 120, 500)
  .map((length) => Array.from({ length }, (_, i) => `${i % 9 ? 'a' : ''}${String.fromCharCode(0x4e00 + i)}`));

test('the kernels and the plain table follow the links, however few nodes have rows', () => {
  fc.assert(
    fc.property(
      searches(3000),
      options,
      fc.nat(200),
      extras,
      fc.nat(300),
      (search, rules, rows, extra, gap) => {
        const words = [...search.words, ...extra];
        // Gaps give the filter something to skip.
        const sparse = search.text
          .replace(/[\ud800-\udfff]/g, '')
          .replace(/.{9}/gs, `$&${'#é'.repeat(gap).slice(gap)}`);
        const text = (extra.join('a') + sparse).repeat(gap % 4 ? 1 : 10).slice(0, 20_000);
        const automaton = new Automaton(words, rules);
        const rowCount = rows > 100 ? automaton.nodeCount : Math.min(automaton.nodeCount, 2 + (rows >> 2));
        const expected = byLinks(automaton, text);
        expect(byForm(new PlainTable(automaton, rowCount), text)).toBe(expected);
        const image = new WasmTable(automaton, rowCount);
        expect(image.place()).toBe(true);
        expect(byForm(image, text)).toBe(expected);
      },
    ),
    { numRuns: 500 },
  );
});
