/** The meaning of a search, written as plainly as possible, and inputs that make it hard. */
import fc from 'fast-check';

const WORD = /[\p{L}\p{M}\p{Nd}_]/u;
const foldings = new Map();

/** Replaces each character by the first one seen that RegExp holds equal to it. */
function fold(text) {
  return Array.from(text, (char) => {
    if (!foldings.has(char)) {
      const same = new RegExp(`^\\u{${char.codePointAt(0).toString(16)}}$`, 'iu');
      foldings.set(char, [...foldings.values()].find((seen) => same.test(seen)) ?? char);
    }
    return foldings.get(char);
  }).join('');
}

export function bruteForce(
  keywords,
  text,
  { match = 'overlapping', ignoreCase = false, wholeWord = false } = {},
) {
  const inWord = wholeWord ? [...text].flatMap((char) => Array(char.length).fill(WORD.test(char))) : [];
  const haystack = ignoreCase ? fold(text) : text;
  const hits = [];
  keywords.forEach((keyword, index) => {
    const needle = ignoreCase ? fold(keyword) : keyword;
    for (let start = haystack.indexOf(needle); start >= 0; start = haystack.indexOf(needle, start + 1)) {
      const end = start + needle.length;
      if (!inWord[start - 1] && !inWord[end]) hits.push({ start, end, index });
    }
  });
  if (match === 'overlapping')
    return hits.sort((a, b) => a.end - b.end || a.start - b.start || a.index - b.index);
  const longest = match === 'leftmost-longest';
  let free = 0;
  return hits
    .sort((a, b) => a.start - b.start || (longest ? b.end - a.end : 0) || a.index - b.index)
    .filter((hit) => hit.start >= free && (free = hit.end));
}

/** The same hits with offsets in the UTF-8 form of a well-formed text. */
export function inBytes(hits, text) {
  const offsets = [0];
  for (const char of text) offsets.push(...Array(char.length).fill(offsets.at(-1) + Buffer.byteLength(char)));
  return hits.map(({ start, end, index }) => ({ start: offsets[start], end: offsets[end], index }));
}

export function splice(text, hits, by) {
  const pieces = hits.map((hit, i) => text.slice(hits[i - 1]?.end ?? 0, hit.start) + by(hit));
  return pieces.join('') + text.slice(hits.at(-1)?.end ?? 0);
}

const ALPHABETS = [
  'ab',
  'a ',
  'ab -',
  'aAbB_ 1',
  'kKKsSſ.',
  'иИйЙ\u0306 iİıI',
  'aßẞσςΣ中 ',
  'a😀😁𐐀𐐨𠀀 ',
].map((chars) => [...chars]);
const HALVES = ['a', ' ', '\ud83d', '\ude00', '\ud840', '\udc00'];

export const options = fc.record({
  match: fc.constantFrom('overlapping', 'leftmost-longest', 'leftmost-first'),
  ignoreCase: fc.boolean(),
  wholeWord: fc.boolean(),
});

/** Keywords, and a text of up to `pieces` of them and of single characters. */
function searchesOver(alphabets, pieces) {
  return fc.constantFrom(...alphabets).chain((alphabet) => {
    const unit = fc.constantFrom(...alphabet);
    const keywords = fc.array(fc.string({ unit, minLength: 1, maxLength: 7 }), {
      maxLength: 12,
      size: 'max',
    });
    return fc.tuple(keywords, fc.nat(pieces), fc.integer()).map(([words, count, seed]) => {
      const choices = [...alphabet, ...alphabet, ...words];
      const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 12;
      return { words, text: Array.from({ length: count }, () => choices[next() % choices.length]).join('') };
    });
  });
}

export const searches = (pieces) => searchesOver(ALPHABETS, pieces);
export const searchesWithHalves = (pieces) => searchesOver([HALVES], pieces);

/** Cuts a string or bytes into pieces of the given lengths, over and over. */
export function chunked(text, lengths) {
  const chunks = [];
  for (let at = 0, i = 0; at < text.length; at += chunks.at(-1).length)
    chunks.push(text.slice(at, at + lengths[i++ % lengths.length]));
  return chunks;
}

export const chunkLengths = (most) =>
  fc
    .array(fc.nat(most), { minLength: 1, maxLength: 5 })
    .filter((lengths) => lengths.some((length) => length > 0));
