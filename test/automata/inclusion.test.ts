import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Language, Nfa } from '../../src/automata/index.ts';
import { corpusPath, describeWithCorpus, readCorpus } from '../support/corpus.ts';
import { descriptions } from './support/generators.ts';
import { isIncludedPlainly } from './support/plain-antichain.ts';
import { isLongRun, scaled } from '../support/effort.ts';

it('decides inclusion as a plain antichain search does', () => {
  const machines = descriptions(['a', 'b'], 8).map((machine) => ({
    ...machine,
    transitions: machine.transitions.map(([from, label, to]) => [from, label || 'a', to]),
  }));
  fc.assert(
    fc.property(machines, machines, (left, right) => {
      // Adding most of the left machine to the right one makes inclusion a close call.
      const near = { ...left, transitions: [...left.transitions.slice(1), ...right.transitions.slice(0, 5)] };
      for (const other of [right, near]) {
        expect(Language.of(Nfa.from(left)).isSubsetOf(Nfa.from(other))).toBe(isIncludedPlainly(left, other));
      }
    }),
    { numRuns: scaled(60, 300) },
  );
});

describeWithCorpus('inclusion problems from model checking', () => {
  const files = readdirSync(corpusPath('nfa')).filter((file) => isLongRun || !/0[38]/.test(file));

  it.each(files)('%s gets its published answer', (file) => {
    const problem = JSON.parse(readCorpus(`nfa/${file}`));
    const [left, right] = [problem.left, problem.right].map((description) => Nfa.from(description));
    const example = Language.of(left).minus(right).shortest();
    expect([Language.of(left).isSubsetOf(right), example === undefined]).toEqual([
      problem.included,
      problem.included,
    ]);
    if (example !== undefined) expect([left.accepts(example), right.accepts(example)]).toEqual([true, false]);
  });
});
