/** What the options of `Keywords` cost, and short strings, changing lists and `Trie.near` against what people use today. */
import { distance } from 'fastest-levenshtein';
import { Keywords, type KeywordsOptions, Trie } from 'nerode/keywords';
import { strictEqual } from 'node:assert';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import {
  assignIncrementingIds,
  englishRecommendedTransformers,
  parseRawPattern,
  RegExpMatcher,
} from 'obscenity';
import { hasCorpus, readCorpus } from '../support/corpus.ts';
import { isWanted, timeOnce } from '../support/measure.ts';
import { race, timer } from '../support/race.ts';
import { printTable, ratio } from '../support/table.ts';

type Row = (string | number)[];

const wordsOf = (list: string): string[] => readCorpus(`words/${list}.txt`).split('\n').filter(Boolean);
const textOf = (name: string): string => readCorpus(`text/${name}`);

function sumOver<Item>(items: readonly Item[], measure: (item: Item) => number | boolean): number {
  let sum = 0;
  for (const item of items) sum += Number(measure(item));
  return sum;
}

/** The least milliseconds of each piece of work, which must give the same result every time. */
function inTurns(...works: (() => number)[]): number[] {
  return race(works.map((work) => timer(work, work())));
}

function lines(): void {
  const lists = {
    names: wordsOf('names-5'),
    'log words': ['error', 'warning', 'failed', 'timeout', 'denied'],
    'short words': ['damn', 'hell', 'crap', 'idiot', 'stupid'],
  };
  const rows: Row[] = [];
  for (const [list, file] of [
    ['names', 'subtitles-en.txt'],
    ['short words', 'subtitles-en.txt'],
    ['short words', 'sherlock.txt'],
    ['log words', 'server.log'],
  ] as const) {
    const texts = textOf(file).split('\n');
    const ours = new Keywords(lists[list], { ignoreCase: true });
    const [once, global] = ['i', 'gi'].map((flags) => new RegExp(lists[list].join('|'), flags));
    for (const text of texts) strictEqual(ours.replace(text, '*'), text.replace(global, '*'));
    const test = inTurns(
      () => sumOver(texts, (text) => ours.test(text)),
      () => sumOver(texts, (text) => once.test(text)),
    );
    const replace = inTurns(
      () => sumOver(texts, (text) => ours.replace(text, '*').length),
      () => sumOver(texts, (text) => text.replace(global, '*').length),
    );
    const share = sumOver(texts, (text) => once.test(text)) / texts.length;
    rows.push([
      list,
      file,
      sumOver(texts, (text) => text.length) / texts.length,
      `${(100 * share).toFixed(1)}%`,
      ratio(test[1] / test[0]),
      ratio(replace[1] / replace[0]),
    ]);
  }
  printTable(
    'Five keywords on each line',
    ['list', 'text', 'mean line', 'lines with a hit', 'test', 'replace'],
    rows,
  );
}

const DISGUISES: KeywordsOptions = {
  normalize: true,
  ignoreAccents: true,
  ignoreRepeats: true,
  aliases: { '@': 'a', 4: 'a', 3: 'e', 1: 'i', '!': 'i', 0: 'o', $: 's', 5: 's', 7: 't' },
  skip: ' ._-',
  wholeWord: 'auto',
};

function costs(): void {
  const rows = [
    ['en-100', 'subtitles-en.txt'],
    ['en-10k', 'subtitles-en.txt'],
    ['en-10k', 'sherlock.txt'],
    ['en-100k', 'subtitles-en.txt'],
    ['ru-10k', 'subtitles-ru.txt'],
    ['zh-10k', 'subtitles-zh.txt'],
  ].map(([list, file]): Row => {
    const text = textOf(file);
    const both = { normalize: true, ignoreAccents: true };
    const [neither, folded, aliased, all] = [{}, both, { aliases: DISGUISES.aliases }, DISGUISES].map(
      (options) => new Keywords(wordsOf(list), options),
    );
    const count = inTurns(...[folded, neither, aliased, all].map((matcher) => () => matcher.count(text)));
    const findAll = inTurns(...[folded, neither].map((matcher) => () => matcher.findAll(text).length));
    const shares = [count[1] / count[0], findAll[1] / findAll[0], count[1] / count[2], count[1] / count[3]];
    return [list, file, text.length / count[1] / 1000, ...shares.map(ratio)];
  });
  const header = [
    'no option, M units/s',
    'normalize and ignoreAccents',
    'the same, findAll',
    'aliases',
    'all options',
  ];
  printTable('What the options cost', ['list', 'text', ...header], rows);
}

/** obscenity's own tables of look-alikes, which it does not export, as aliases. */
function obscenityAliases(): Record<string, string> {
  const require = createRequire(import.meta.url);
  const folder = join(dirname(require.resolve('obscenity')), 'transformer');
  const tables: Map<string, string>[] = [
    require(join(folder, 'resolve-confusables/confusables.js')).confusables,
    require(join(folder, 'resolve-leetspeak/dictionary.js')).dictionary,
  ];
  const pairs = tables.flatMap((table) =>
    [...table].flatMap(([to, all]) => [...all].map((from) => [from, to])),
  );
  return Object.fromEntries(pairs);
}

/** Every twentieth message gets a keyword, in which each letter may be in another case, repeated or replaced. */
function chatMessages(words: readonly string[], aliases: Record<string, string>): string[] {
  let seed = 1958;
  const below = (count: number): number => (seed = (seed * 48271) % 2147483647) % count;
  const disguise = (letter: string): string => {
    const alikes = Object.keys(aliases).filter((from) => aliases[from].toLowerCase() === letter);
    return [letter, letter, letter.toUpperCase(), letter.repeat(3), alikes[below(alikes.length)] ?? letter][
      below(5)
    ];
  };
  const subtitles = textOf('subtitles-en.txt').split('\n');
  return Array.from({ length: 1000 }, (_, i) => {
    const middle = i % 20 === 0 ? ` ${[...words[below(words.length)]].map(disguise).join('')} ` : ' ';
    return subtitles[2 * i] + middle + subtitles[2 * i + 1];
  });
}

function chat(): void {
  const aliases = obscenityAliases();
  const rows = ['en-100', 'en-1k'].map((list): Row => {
    const words = wordsOf(list).map((word) => word.toLowerCase());
    const messages = chatMessages(words, aliases);
    const allow = words.slice(0, 10).map((word) => `${word} is fine`);
    const ours = new Keywords(words, { ...DISGUISES, ignoreCase: true, aliases, allow });
    const theirs = new RegExpMatcher({
      blacklistedTerms: assignIncrementingIds(words.map((word) => parseRawPattern(`|${word}|`))),
      whitelistedTerms: allow,
      ...englishRecommendedTransformers,
    });
    const test = inTurns(
      () => sumOver(messages, (text) => ours.test(text)),
      () => sumOver(messages, (text) => theirs.hasMatch(text)),
    );
    const findAll = inTurns(
      () => sumOver(messages, (text) => ours.findAll(text).length),
      () => sumOver(messages, (text) => theirs.getAllMatches(text).length),
    );
    return [
      list,
      (1000 * test[0]) / messages.length,
      ratio(test[1] / test[0]),
      ratio(findAll[1] / findAll[0]),
      sumOver(messages, (text) => ours.test(text)),
      sumOver(messages, (text) => theirs.hasMatch(text)),
      sumOver(messages, (text) => theirs.hasMatch(text) && !ours.test(text)),
    ];
  });
  const header = [
    'µs a message',
    'test',
    'findAll',
    'flagged by nerode',
    'by obscenity',
    'by obscenity alone',
  ];
  printTable('Chat messages, against obscenity', ['list', ...header], rows);
}

function changes(): void {
  const words = wordsOf('en-100k');
  const text = textOf('subtitles-en.txt');
  const message = 'a line with qzqzqz in it';
  const added = Array.from({ length: 5000 }, (_, i) => `qz${i.toString(36)}zq`);
  const rows = (['overlapping', 'leftmost-longest'] as const).map((match): Row => {
    const matcher = new Keywords(words, { match });
    const start = performance.now();
    matcher.with(['qzqzqz']).count(message);
    const first = performance.now() - start;
    const [again, rebuilt] = inTurns(
      () => matcher.with(['qzqzqz']).count(message),
      () => new Keywords([...words, 'qzqzqz'], { match }).count(message),
    );
    const changeAll = (): Keywords =>
      added.reduce((last, word, i) => last.with([word]).without([words[7 * i]]), matcher);
    const changed = changeAll();
    const fresh = new Keywords(changed.keywords.filter(Boolean), { match });
    const messages = text.split('\n').slice(0, 2000);
    const search = (each: Keywords): number => sumOver(messages, (line) => each.count(line));
    strictEqual(search(changed), search(fresh));
    const atOnce = race([
      () => {
        const unsettled = changeAll();
        return timeOnce(() => search(unsettled)).milliseconds;
      },
      timer(() => search(fresh), search(fresh)),
    ]);
    const later = inTurns(...[changed, fresh].map((each) => () => each.count(text)));
    return [
      match,
      ...[rebuilt / first, rebuilt / again, atOnce[1] / atOnce[0], later[1] / later[0]].map(ratio),
    ];
  });
  const header = [
    'first word added',
    'any later word',
    'first 2,000 lines after 10,000 changes',
    'later searches',
  ];
  printTable('Changing a list', ['match', ...header], rows);
}

function near(): void {
  const words = wordsOf('en-100k');
  const trie = new Trie(words);
  const queries = words
    .filter((_, i) => i % 5000 === 0)
    .map((word) => `${word.slice(0, 2)}e${word.slice(3)}`);
  const rows = [1, 2, 3].map((most): Row => {
    const isNear = (query: string, word: string): boolean =>
      Math.abs(query.length - word.length) <= most && distance(query, word) <= most;
    const works = [
      () => sumOver(queries, (query) => trie.near(query, most).length),
      () => sumOver(queries, (query) => words.filter((word) => distance(query, word) <= most).length),
      () => sumOver(queries, (query) => words.filter((word) => isNear(query, word)).length),
    ];
    const expected = works[0]();
    const times = race(works.map((work) => timer(work, expected)));
    return [most, times[0] / queries.length, ratio(times[1] / times[0]), ratio(times[2] / times[0])];
  });
  printTable(
    'Near words',
    ['edits', 'ms a word', 'against the loop', 'against one that checks lengths first'],
    rows,
  );
}

if (hasCorpus('the keyword options benchmark')) {
  for (const [name, part] of Object.entries({ lines, costs, chat, changes, near }))
    if (isWanted(name)) part();
}
