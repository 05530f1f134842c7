import { Language } from 'nerode/automata';
import { readAutomaton } from 'nerode/formats';
import { expect, test } from 'vitest';
import { describePlayground } from './support/suite.ts';
import { isLongRun } from '../support/effort.ts';

const LIT = '.state[data-mark=lit]';

describePlayground('the views of the playground', (open) => {
  test('Pattern runs a word through each machine, and lists and counts the words', async () => {
    const user = await open();
    expect(await user.text('.figure .facts')).toBe('11 states · 13 edges');
    expect(await user.texts(LIT)).toEqual(['1', '2', '4', '5', '6', '7', '9']);
    expect((await user.words('Shortest words')).slice(0, 3)).toEqual(['abb', 'aabb', 'babb']);
    expect((await user.texts('.bars .value')).slice(0, 5)).toEqual(['0', '1', '2', '4', '8']);

    const drawn = await user.words('Random words');
    await user.press('Draw again');
    expect(await user.words('Random words')).not.toEqual(drawn);
    expect(drawn.join(' ')).toMatch(/^([ab]*abb ?)+$/);

    for (const [construction, states] of Object.entries({
      Glushkov: 6,
      Follow: 4,
      Antimirov: 4,
      Brzozowski: 4,
    })) {
      await user.select('Construction', construction);
      expect(await user.texts('.state'), construction).toHaveLength(states);
    }
    await user.select('Construction', 'Thompson');
    await user.choose('DFA');
    expect(await user.texts('.state')).toEqual(['A', 'B', 'C', 'D', 'E']);
    await user.press('Last step');
    expect([await user.text(LIT), await user.text('.verdict')]).toEqual(['E', 'Accepted']);
    await user.choose('Minimal DFA');
    await user.type('Word', 'abbb');
    expect([await user.text(LIT), await user.text('.verdict')]).toEqual(['A,C', 'Rejected']);
  });

  test.runIf(isLongRun)(
    'Pattern says whether RegExp can be made slow, marks the parts and plots the steps',
    async () => {
      const user = await open();
      await user.type('Pattern', '^<b>(\\d|\\w)+$');
      expect(await user.text('.safety')).toBe('RegExp: not safe, exponential');
      expect(await user.texts('.backtracking mark')).toEqual(['\\d', '\\w']);
      expect(await user.text('.attack code')).toBe("'<b>' + '0'.repeat(n) + ' '");
      expect(await user.texts('.plot:visible g text')).toEqual(['RegExp', 'Regex, at most']);

      await user.type('Pattern', '^(.)\\1');
      expect(await user.text('.safety')).toBe('RegExp: safe');
      await user.type('Pattern', '^(a+)\\1*b');
      expect(await user.text('.safety')).toBe('RegExp: not decided');
      await user.type('Pattern', '(a');
      expect(await user.texts('.safety')).toEqual([]);
    },
  );

  test.runIf(isLongRun)(
    'Pattern steps through determinization, minimization and state elimination',
    async () => {
      const user = await open('#pattern?stage=determinize&step=1');
      expect(await user.text('.caption')).toContain('{3, 8}, whose ε-closure is {1, 2, 3, 4, 6, 7, 8}');
      expect(await user.texts('.state[data-mark=unseen]')).toEqual(['C', 'D', 'E']);
      await user.press('Last step');
      expect(await user.text('.step-table td:nth-child(4)')).toBe('C D C E C');

      await user.choose('Minimize');
      expect(await user.texts('.step-table td')).toEqual(['{A, B, C, D}', '{E}']);
      await user.press('Last step');
      expect(await user.texts('.step-table td')).toEqual(['{A, C}', '{B}', '{D}', '{E}']);

      await user.choose('To expression');
      await user.press('Last step');
      expect(await user.texts('.state')).toEqual(['start', 'end']);
      expect(Language.of(await user.text('.edge text')).equals(/(a|b)*abb/)).toBe(true);
    },
  );

  test.runIf(isLongRun)(
    'Pattern reads a pasted literal, and doubts a letter that looks like a sign',
    async () => {
      const user = await open();
      const paste = async (text) => {
        await user.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
        await user.box('Pattern').selectText();
        await user.key('ControlOrMeta+V');
        return user.box('Pattern').inputValue();
      };
      expect(await paste('/^(a|A)+$/i')).toBe('^(a|A)+$');
      expect(await user.text('.safety')).toBe('RegExp: not safe, exponential');
      await user.type('Pattern', '/a/');
      expect(await user.box('Pattern').inputValue()).toBe('/a/');

      await user.choose('Textbook');
      expect(await paste('/a/')).toBe('/a/');
      await user.type('Pattern', '(a,b)*');
      expect(await user.texts('.warnings li')).toEqual(['"," is read as a letter; for union write +.']);
      await user.choose('Machine');
      await user.type('Pattern as a table', 'S -> aS | b');
      expect([await user.text('.warnings'), (await user.words('Shortest words'))[1]]).toEqual(['', 'ab']);
    },
  );

  test.runIf(isLongRun)('Pattern exports what it shows', async () => {
    const user = await open('#pattern?stage=minimal');
    const { automaton } = readAutomaton(await user.save('JFLAP'));
    expect([automaton.stateCount, Language.of(automaton).equals(/(a|b)*abb/)]).toEqual([4, true]);
    expect((await user.save('SVG')).match(/class="state/g)).toHaveLength(4);
    expect(await user.save('TikZ')).toContain('\\begin{tikzpicture}');
  });

  test.runIf(isLongRun)(
    'Pattern points at an error, and gives the figures of a machine that it cannot draw',
    async () => {
      const user = await open('#pattern?stage=minimal');
      await user.type('Pattern', 'ab)c');
      expect(await user.texts('.problem mark, .problem span')).toEqual([')', "Unmatched ')'."]);
      await user.type('Pattern', 'a*+b');
      expect(await user.text('.problem mark')).toBe('+');
      await user.type('Pattern', '(a)b\\1');
      expect(await user.text('.problem')).toContain('backreference');

      await user.type('Pattern', '[ab]*a[ab]{9}');
      expect(await user.text('.problem')).toBe('');
      expect(await user.text('.figure')).toMatch(/1,024 states · 2,048 edges.*Too large to draw/);
      await user.type('Pattern', '[ab]*a[ab]{20}');
      expect(await user.text('.figure .note')).toBe(
        'The automaton has too many states (the limit is 100,000).',
      );
    },
  );

  test('Compare gives the relation and examples as one types', async () => {
    const user = await open('#compare');
    expect(await user.text('.relation h2')).toBe('A and B overlap');
    await user.type('A', 'a|b');
    const relations = { '[ba]': 'A equals B', a: 'superset', c: 'disjoint', 'a?|b': 'subset' };
    for (const [pattern, relation] of Object.entries(relations)) {
      await user.type('B', pattern);
      expect(await user.text('.relation h2')).toContain(relation);
    }
    const regions = await Promise.all(['Only in A', 'In both', 'Only in B'].map(user.words));
    expect(regions).toEqual([[], ['a', 'b'], ['ε']]);
  });

  test.runIf(isLongRun)('Search highlights hits, draws the links and times RegExp too', async () => {
    const user = await open('#search?text=ushers');
    expect(await user.text('.total')).toBe('3 hits');
    expect(await user.texts('.copy mark')).toEqual(['s', 'he', 'rs']);
    expect(await user.texts('.copy mark.overlap')).toEqual(['he']);
    expect(await user.texts('.suffix-link')).toHaveLength(4);
    expect(await user.text('.outcome')).toContain('Both find 142,858 hits');

    await user.choose('Regex');
    await user.type('Regex', '[aeiou]\\w');
    expect(await user.texts('.copy mark')).toEqual(['us', 'er']);
    expect(await user.text('.outcome')).toContain('Both find');
  });

  test.runIf(isLongRun)('Search opens on a long list, and has a switch for each keyword option', async () => {
    const user = await open('#search');
    const marks = () => user.texts('.copy mark');
    expect(await marks()).toEqual(expect.arrayContaining(['Lisbon', 'Papua New Guinea', 'CANADA']));
    expect(await marks()).not.toContain('Bogotá');
    await user.page.getByRole('checkbox', { name: 'Ignore accents' }).check();
    await user.settled();
    expect(await marks()).toContain('Bogotá');

    await user.select('Examples', 'Spam in disguise');
    expect(await marks()).toEqual(['C@$!NO', 'fr33 m0ney', 'p.i.l.l.s', 'ｌｏａｎ', 'cásííínó', '赌场']);
    await user.type('Aliases', '@=a ph=f');
    expect(await user.text('.problem')).toContain('one character for another');
  });

  test('Substrings grows letter by letter, and tells the end positions of a state', async () => {
    const user = await open('#substrings?text=abcbc&query=bc&step=3');
    const automaton = '.figure:first-child';
    expect(await user.texts('.clone')).toEqual([]);
    await user.press('Next step');
    expect(await user.texts(`${automaton} ${LIT}`)).toEqual(['4', '5']);
    expect(await user.text('.caption')).toContain('5, a clone of 2');
    await user.press('Next step');
    expect(await user.texts(`${automaton} .clone`)).toEqual(['5', '7']);
    expect(await user.text('.tape .hit')).toBe('b c b c');

    await user.page.hover(`${automaton} [data-state="5"]`);
    expect(await user.text('.inspector')).toBe('State 5, a clone: b · ends at {2, 4}');
    expect(await user.text('.tape .end')).toBe('b b');

    await user.type('Text', `${'xy'.repeat(500)}abc`);
    expect(await user.text('.figure .note')).toContain('Too large to draw');
    expect(await user.texts('.excerpt mark')).toEqual(['bc']);
  });
});
