/** The folding options, written plainly: fold the whole text with a map of offsets, and try each keyword everywhere. */
import fc from 'fast-check';

const WORD = /[\p{L}\p{M}\p{Nd}_]/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\u3099ーﾞ]/u;
const HANGUL = /\p{sc=Hangul}/u;

const simpleCase = (char) => ({ ς: 'σ', İ: 'İ' })[char] ?? char.toLowerCase();

/** Each character with its marks, and where it lies. */
function clustersOf(text, { normalize, ignoreAccents }) {
  const form = normalize ? 'NFKC' : 'NFC';
  const clusters = [];
  let at = 0;
  for (const char of text) {
    const start = at;
    at += char.length;
    const last = clusters.at(-1);
    const isIgnorable = normalize && /\p{Default_Ignorable_Code_Point}/u.test(char);
    const composes =
      last && [...(last.text + char).normalize(form)].length <= [...last.text.normalize(form)].length;
    const isMark = /^\p{M}/u.test(char.normalize(form));
    if ((normalize || ignoreAccents) && last && last.text !== '\n' && (isMark || composes)) {
      last.end = at;
      if (!isIgnorable) last.text += char;
    } else if (!isIgnorable) clusters.push({ text: char, start, end: at });
  }
  return clusters;
}

function normalForm(cluster, { normalize, ignoreAccents, ignoreCase, aliases = {}, skip = '' }) {
  if (!normalize && !ignoreAccents) return cluster;
  const isNamed = (char) => char !== '' && (char in aliases || skip.includes(char));
  let text = cluster.normalize(normalize ? 'NFKD' : 'NFD');
  if (ignoreAccents) {
    text = text
      .replace(/(\P{M}?)\p{M}+/gu, (all, base) => {
        if (/[a-zａ-ｚа-яα-ωıßłẞﬁ]/iu.test(base) || isNamed(base)) return base;
        return /^[\s\d]?$/.test(base) ? all.replace(/[\u0300-\u036f]/g, '') : all;
      })
      .replace('ı', 'i')
      .replace('ł', 'l');
  }
  if (normalize && ignoreCase) text = text.replace(/[ßẞ]/g, 'ss').toLowerCase();
  return text.normalize('NFC');
}

/** The characters that are compared. Each knows its place in the original and what surrounds it. */
function fold(text, options) {
  const { ignoreCase, aliases = {}, skip = '', wholeWord } = options;
  const chars = clustersOf(text, options).flatMap(({ text, start, end }) =>
    [...normalForm(text, options)].map((char) => ({ char, start, end })),
  );
  const tokens = [];
  let spaced = false;
  chars.forEach(({ char, start, end }, i) => {
    let letter = ignoreCase ? simpleCase(char) : char;
    while (letter in aliases) letter = aliases[letter];
    if (skip.includes(letter)) return void (spaced ||= /\s/.test(char));
    const before = chars[i - 1]?.char ?? ' ';
    const after = chars[i + 1]?.char ?? ' ';
    const isAuto = wholeWord === 'auto';
    const freeStart = UNSPACED.test(before + char) || (HANGUL.test(before) && !HANGUL.test(char));
    const startsWord = !WORD.test(before) || (isAuto && freeStart);
    const endsWord = !WORD.test(after) || (isAuto && (UNSPACED.test(char + after) || HANGUL.test(char)));
    tokens.push({ letter, start, end, startsWord, endsWord, spaced });
    spaced = false;
  });
  return tokens;
}

function runsOf(text, options) {
  const runs = [];
  for (const token of fold(text, options)) {
    if (options.ignoreRepeats && runs.at(-1)?.[0].letter === token.letter) runs.at(-1).push(token);
    else runs.push([token]);
  }
  return runs;
}

export const foldsToNothing = (word, options) => fold(word, options).length === 0;

/** The first and last character of a hit on `runs`, preferring those at the ends of words. */
function edgesOf(runs, wanted) {
  const [first, last] = [runs[0], runs.at(-1)];
  if (runs.length === 1) {
    const from = first.findIndex((token) => token.startsWord);
    const to = first.findLastIndex((token) => token.endsWord);
    const count = (to < 0 ? first.length : to + 1) - Math.max(0, from);
    return count >= wanted[0].length ? [first[from], first[to]] : [];
  }
  const startAmong = (tokens) =>
    tokens.find((token, i) => token.startsWord && tokens.length - i >= wanted[0].length);
  const endAmong = (tokens) => tokens.findLast((token, i) => token.endsWord && i + 1 >= wanted.at(-1).length);
  const lastSpace = first.findLastIndex((token) => token.spaced);
  const firstSpace = last.findIndex((token) => token.spaced);
  return [
    startAmong(runs[1][0].spaced ? [] : first.slice(Math.max(0, lastSpace))) ?? startAmong(first),
    endAmong(firstSpace < 0 ? last : last.slice(0, firstSpace)) ?? endAmong(last),
  ];
}

function occurrences(words, runs, options, isWhole) {
  const found = new Map();
  words.forEach((word, index) => {
    const wanted = runsOf(word, options);
    for (let at = 0; wanted.length > 0 && at + wanted.length <= runs.length; at++) {
      const fits = (run, i) => runs[at + i][0].letter === run[0].letter && runs[at + i].length >= run.length;
      if (!wanted.every(fits)) continue;
      const matched = runs.slice(at, at + wanted.length);
      const [first, last] = edgesOf(matched, wanted);
      if (isWhole && !(first && last)) continue;
      const [{ start }, { end }] = [first ?? matched[0][0], last ?? matched.at(-1).at(-1)];
      const size = wanted.flat().reduce((sum, { letter }) => sum + letter.length, 0);
      found.set(`${start} ${end} ${index}`, { start, end, index, size });
    }
  });
  return [...found.values()];
}

/** An empty word stands for a removed one. */
export function plainHits(words, text, options) {
  const { match = 'overlapping', allow = [], wholeWord } = options;
  const runs = runsOf(text, options);
  const allowed = occurrences(allow, runs, options, false);
  const hits = occurrences(words, runs, options, wholeWord).filter(
    (hit) => !allowed.some(({ start, end }) => start <= hit.start && hit.end <= end),
  );
  const longer = (a, b) => (match === 'leftmost-longest' ? b.end - a.end || b.size - a.size : 0);
  let free = 0;
  return (
    match === 'overlapping'
      ? hits.sort((a, b) => a.end - b.end || a.start - b.start || a.index - b.index)
      : hits
          .sort((a, b) => a.start - b.start || longer(a, b) || a.index - b.index || b.end - a.end)
          .filter((hit) => hit.start >= free && (free = hit.end))
  ).map(({ start, end, index }) => ({ start, end, index }));
}

const ALPHABETS = [
  'ab .',
  'aaB@4 _!i',
  'aａ＠@ .\u200b\u0301á',
  'sSßẞﬁfi. ',
  'eéÉ\u0301\u0323\u00ad\ufe0f \n',
  'iIıİłl1! ',
  'かがｶﾞ\u3099日a ー',
  '가각\u1100\u1161\u11a8ㅏa ',
  'a𝐚😀🅰𐐀𐐨.\u0301 ',
  'กำ\u0e48a… .™',
  'иЙσςΣά\u0306 ',
].map((chars) => [...chars]);

const sometimes = (...values) => fc.constantFrom(undefined, ...values);

/** Options, keywords, and a text of up to `pieces` keywords and single characters. */
export const foldedSearches = (pieces) =>
  fc.constantFrom(...ALPHABETS).chain((alphabet) => {
    const word = (maxLength) => fc.string({ unit: fc.constantFrom(...alphabet), minLength: 1, maxLength });
    const options = fc.record({
      match: fc.constantFrom('overlapping', 'leftmost-longest', 'leftmost-first'),
      ignoreCase: fc.boolean(),
      wholeWord: fc.constantFrom(false, false, true, 'auto'),
      normalize: fc.boolean(),
      ignoreAccents: fc.boolean(),
      aliases: sometimes(undefined, { '@': 'a', 4: '@', '!': 'i', 1: 'l' }, { '🅰': 'a', '.': '😀' }),
      skip: sometimes(undefined, ' ._', '.😀'),
      ignoreRepeats: fc.boolean(),
      allow: fc.option(fc.array(word(5), { maxLength: 3 }), { nil: undefined, freq: 2 }),
    });
    const words = fc.array(word(4), { maxLength: 8, size: 'max' });
    return fc.tuple(options, words, fc.nat(pieces), fc.integer()).map(([drawn, all, count, seed]) => {
      const usable = (list) => list?.filter((each) => !foldsToNothing(each, drawn));
      const choices = [...alphabet, ...alphabet, ...all, ...(drawn.allow ?? [])];
      const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 12;
      const text = Array.from({ length: count }, () => choices[next() % choices.length]).join('');
      return { options: { ...drawn, allow: usable(drawn.allow) }, words: usable(all), text };
    });
  });
