import { describe, expect, it } from 'vitest';
import { AlphabetClasses } from '../../src/core/alphabet-classes.ts';
import { CharSet, Dfa, Language, LimitError, Nfa } from '../../src/automata/index.ts';
import { isLongRun, scaled } from '../support/effort.ts';

const chain = (length, label) =>
  Nfa.from({ start: 0, accept: length, transitions: Array.from({ length }, (_, i) => [i, label, i + 1]) });

describe('a long chain of states', { timeout: 120_000 }, () => {
  const length = scaled(100_000, 1_000_000);

  it('of letters overflows no stack', () => {
    const language = Language.of(`x{${length}}`);
    expect([language.toDfa().reverse().trim().stateCount, language.shortest().length]).toEqual([
      length + 1,
      length,
    ]);
  });

  it('of epsilon moves is not walked from each state', () => {
    const nfa = chain(100_000, '');
    expect([nfa.determinize().stateCount, nfa.removeEpsilon().isAccepting(5)]).toEqual([1, true]);
  });

  it('becomes a regex', () => {
    expect(Language.of(chain(9000, 'a')).toRegExp()).toEqual(/^a{9000}$/);
    expect(Language.of(`x{${length}}`).toRegExp().source).toBe(`^x{${length}}$`);
  });

  it.each([/(a{6000}b|c[de]{6000})*f?/, /(ab){6000}(c|d{9})+e{2,4}/])(
    'keeps the loops and forks of %s',
    (pattern) => {
      expect(Language.of(Language.of(pattern).toRegExp()).equals(pattern)).toBe(true);
    },
  );

  it('of optional parts is determinized without removing epsilon moves first', () => {
    expect(Language.of(/(a?b?){1000}/).toDfa().stateCount).toBe(2001);
  });
});

describe('what explodes in other ways than states', { timeout: 120_000 }, () => {
  it.runIf(isLongRun)('is refused where sets of states are large', () => {
    expect(() => Language.of(/.*a.{3000}/).toDfa()).toThrow(LimitError);
  });

  it('is refused where labels cut one another', () => {
    const all = CharSet.range(0, 6000);
    const transitions = [...all].flatMap((char) => [
      [0, CharSet.of(char), 0],
      [char, all, 0],
    ]);
    expect(() => Nfa.from({ start: 0, accept: [], transitions })).toThrow('too many edges');
  });

  it('does not include the names of states', () => {
    const even = Dfa.from({
      start: 'p',
      accept: 'p',
      transitions: [
        ['p', 'a', 'q'],
        ['q', 'a', 'p'],
      ],
    });
    let dfa = even;
    for (let i = 0; i < scaled(500, 5000); i++) dfa = dfa.intersect(even).complete().minimize();
    expect(dfa.nameOf(0).length).toBeLessThan(100);
  });
});

it('partitions thousands of nested ranges', () => {
  const classes = new AlphabetClasses(Array.from({ length: 2000 }, (_, i) => CharSet.range(i, 4000 - i)));
  expect([classes.count, classes.classOf(3999), classes.classesOf(CharSet.range(1998, 2002))]).toEqual([
    2001,
    1,
    [1998, 1999],
  ]);
});
