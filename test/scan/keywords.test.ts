import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Automaton } from '../../src/keywords/automaton.ts';
import { WasmTable } from '../../src/scan/keywords/wasm-table.ts';
import { scanWindow } from '../../src/scan/keywords/kernels.ts';
import { NO_HIT } from '../../src/scan/keywords/machine.ts';
import { PlainTable } from '../../src/scan/keywords/plain-table.ts';
import { heap } from '../../src/scan/memory.ts';
import { loadString } from '../../src/scan/window.ts';
import { options, searches } from '../keywords/brute-force.ts';
import { scaled } from '../support/effort.ts';

function byLinks(automaton, text) {
  const events = [];
  let node = 0;
  for (let at = 0; at < text.length; at++) {
    node = automaton.step(node, automaton.classes.classOf(text.charCodeAt(at)));
    if (automaton.firstHit[node] !== NO_HIT) events.push(at + 1, automaton.firstHit[node]);
  }
  return `${node}: ${events}`;
}

function byForm(scan, text) {
  const cursor = { node: 0, eventCount: 0 };
  scan(cursor, loadString(text, 0, text.length));
  return `${cursor.node}: ${heap().events.subarray(0, 2 * cursor.eventCount)}`;
}

/** Extra keywords that widen the alphabet, and give a node too many children for one vector. */
const extras = fc
  .constantFrom(0, 120, 500)
  .map((length) => Array.from({ length }, (_, i) => `${i % 9 ? 'a' : ''}${String.fromCharCode(0x4e00 + i)}`));

test('the lanes and the plain table follow the failure links, however few nodes have rows', () => {
  fc.assert(
    fc.property(
      searches(3000),
      options,
      fc.nat(200),
      extras,
      fc.boolean(),
      (search, rules, rows, extra, isLong) => {
        const sample = extra.join('a') + search.text.replace(/[\ud800-\udfff]/g, '');
        const text = sample.repeat(isLong ? 10 : 1).slice(0, 20_000);
        const automaton = new Automaton([...search.words, ...extra], rules);
        const rowCount = rows > 100 ? automaton.nodeCount : Math.min(automaton.nodeCount, 2 + (rows >> 2));
        const expected = byLinks(automaton, text);
        const plain = new PlainTable(automaton, rowCount);
        expect(byForm((cursor, length) => plain.scan(cursor, length), text)).toBe(expected);
        const table = new WasmTable(automaton, rowCount);
        expect(table.place()).toBe(true);
        expect(byForm((cursor, length) => scanWindow(table.address, cursor, length), text)).toBe(expected);
      },
    ),
    { numRuns: scaled(120, 500) },
  );
});
