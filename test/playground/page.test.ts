import { readdirSync, readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { hostFiles } from './support/static-host.ts';
import { describePlayground } from './support/suite.ts';
import { isLongRun } from '../support/effort.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');

const VIEWS = ['Pattern', 'Compare', 'Search', 'Substrings'];
const MARKUP = '<img/src=x/onerror=alert(1)>';

describePlayground('the playground as a page', (open) => {
  test.runIf(isLongRun)('a copied link shows the same thing in another tab', async () => {
    const user = await open();
    await user.type('Pattern', '(é|&|#|%)+ ?');
    await user.choose('DFA');
    await user.type('Word', '&é#');
    await user.press('Previous step');
    await user.press('Copy link');
    await user.page.getByText('The link is copied.').waitFor();

    const friend = await open(await user.page.evaluate(() => navigator.clipboard.readText()));
    expect(await friend.box('Pattern').inputValue()).toBe('(é|&|#|%)+ ?');
    expect(await friend.text('.place')).toBe('2 / 3');
    expect(await friend.text('main')).toBe(await user.text('main'));
  });

  test('links of earlier releases still open, and a damaged one falls back on the example', async () => {
    const user = await open('#nowhere?stage=constructor&step=1e9&%');
    expect(await user.text('.figure h2')).toBe('Thompson’s NFA');
    for (const { link, shows } of JSON.parse(fixture('links.json'))) {
      await user.page.evaluate((hash) => (location.hash = hash), link);
      for (const text of shows) await user.page.getByText(text).first().waitFor();
    }
  });

  test.runIf(isLongRun)(
    'a dropped machine is opened, and a file of another kind changes nothing',
    async () => {
      const user = await open();
      await user.drop('main', 'even.jff', utf16(fixture('even.jff')));
      await user.page.getByText('Your machine').waitFor();
      await user.settled();
      expect(await user.texts('.state')).toEqual(['even', 'ungerade ä']);
      expect((await user.words('Shortest words')).slice(0, 3)).toEqual(['ε', 'aa', 'aaaa']);

      await user.drop('main', 'stack.jff', fixture('even.jff').replace('>fa<', '>pda<'));
      await user.page.getByText(/stack\.jff: .*pushdown/).waitFor();
      expect(await user.texts('.state')).toEqual(['even', 'ungerade ä']);

      await user.drop('main', 'list.jff', fixture('even.jff').replace('<read>a<', '<read>a,b<'));
      await user.press('Read commas as “or”');
      await user.page.getByText('baba', { exact: true }).first().waitFor();
      expect(await user.text('.warnings')).toBe('');
      expect(await user.page.getByText('stack.jff').isVisible()).toBe(false);

      await user.show('Compare');
      await user.type('A', '(aa)*');
      await user.drop('.source + .source', 'even.csv', 'state;a\r\n->*p;q\r\nq;p\r\n');
      await user.page.getByText('A equals B').waitFor();
    },
  );

  test.runIf(isLongRun)(
    'a long dropped text is searched whole, shown from its first hit, and left out of the link',
    async () => {
      const user = await open('#search?keywords=needle');
      await user.drop('.marked', 'hay.txt', utf16(`${'hay\n'.repeat(20_000)}a needle\n`.repeat(2)));
      await user.page.getByRole('heading', { name: '2 hits' }).waitFor();
      expect(await user.texts('.copy mark')).toEqual(['needle']);
      await user.press('Copy link');
      await user.page.getByText('too long for a link').waitFor();
      expect(user.page.url()).toMatch(/&text=$/);
    },
  );

  test('markup stays text, whether it is typed or comes from a link', async () => {
    const user = await open();
    const staysText = async () => {
      expect(await user.text('main')).toContain(MARKUP);
      expect(await user.page.locator('img').count()).toBe(0);
    };
    await user.choose('Machine');
    await user.type('Pattern as a table', `state a\n-> "${MARKUP}" q\n* q "${MARKUP}"`);
    expect(await user.texts('.state')).toEqual([MARKUP, 'q']);
    for (const stage of ['DFA', 'Determinize', 'Minimize', 'To expression']) {
      await user.choose(stage);
      await staysText();
    }
    const value = encodeURIComponent(MARKUP);
    for (const link of [`pattern?text=${value})`, `search?keywords=${value}&text=${value}`]) {
      await user.page.goto(`${user.page.url().split('#')[0]}#${link}`);
      await user.page.reload();
      await user.settled();
      await staysText();
    }
  });

  test.runIf(isLongRun)(
    'work that would never end can be stopped, and ends by itself when it is only a timing',
    async () => {
      const user = await open('#search?kind=regex&pattern=(a%2B)%2Bb&text=ab');
      await user.box('Text').fill(`ab ${'a'.repeat(60)}`);
      await user.press('Stop');
      await user.press('Run again');
      expect(await user.text('.total')).toBe('1 hit');
      expect(await user.text('.outcome')).toBe('RegExp was stopped after 3 seconds.');
      await user.show('Compare');
      expect(await user.text('.relation h2')).toBe('A and B overlap');
    },
  );

  test.runIf(isLongRun)('it works by keyboard alone', async () => {
    const user = await open();
    await user.key('ArrowRight');
    expect(await user.text('.place')).toBe('3 / 5');
    await user.box('Pattern').focus();
    for (const key of ['Tab', 'Tab', 'Enter']) await user.key(key);
    expect(await user.page.locator('.plot').isVisible()).toBe(true);
    for (const key of ['Tab', 'ArrowRight']) await user.key(key);
    expect(await user.text('.figure h2')).toBe('DFA');

    await user.show('Substrings');
    await user.page.getByRole('slider').focus();
    for (const key of ['Tab', 'Tab']) await user.key(key);
    expect(await user.text('.inspector')).toBe('State 1: a · ends at {1}');
  });

  test.runIf(isLongRun)('every example works, and fits a phone in the dark', async () => {
    const user = await open();
    await user.page.setViewportSize({ width: 360, height: 740 });
    await user.page.emulateMedia({ colorScheme: 'dark' });
    for (const view of VIEWS) {
      await user.show(view);
      // The regex that blows up takes its three seconds in a test of its own.
      const titles = (await user.texts('.top option:enabled')).filter((title) => !title.includes('blows up'));
      for (const title of titles) {
        await user.select('Examples', title);
        expect(await user.page.locator('[inert]').count(), title).toBe(0);
        expect(await user.page.evaluate(() => document.documentElement.scrollWidth), title).toBe(360);
      }
    }
    const ink = () => user.page.evaluate(() => getComputedStyle(document.querySelector('.canvas svg')).color);
    expect(await ink()).toBe('rgb(232, 235, 243)');
    await user.press('Switch between light and dark');
    expect(await ink()).toBe('rgb(26, 31, 46)');
  });

  test.runIf(isLongRun)('the built folder works under any path of a static host', async () => {
    const folder = fileURLToPath(new URL('../../dist/playground', import.meta.url));
    const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ path, parentPath = path, name }) => parentPath + sep + name);
    const files = paths.map((path) => [
      `/course/${relative(folder, path).replaceAll(sep, '/')}`,
      readFileSync(path),
    ]);
    const user = await open(`${await hostFiles(Object.fromEntries(files))}/course/index.html`);
    expect(await user.texts('.state')).toHaveLength(11);
    // Graphviz is fetched by the worker, so its requests are among those that are watched.
    expect(user.requests.join(' ')).toContain('/course/assets/viz-');
  });
});
