/** Inputs, and the answers worked out straight from their definitions. */
import fc from 'fast-check';

const over = (letters, maxLength) =>
  fc.array(fc.constantFrom(...letters), { maxLength, size: 'max' }).map((picked) => picked.join(''));

const WELL_FORMED = [
  ['a'],
  ['a', 'b'],
  ['a', 'b', 'c'],
  [...'abcdefghijkl'],
  ['\0', '\uffff', 'a'],
  ['😀', '😁', '🈀', 'a'],
];
const BROKEN = ['\ud83d', '\ude00', '😀', 'a'];

/** `shape` gets an arbitrary for texts over one alphabet, so that its texts have much in common. */
export const withTexts = (shape, { maxLength = 14, wellFormed = false } = {}) =>
  fc.oneof(
    ...(wellFormed ? WELL_FORMED : [...WELL_FORMED, BROKEN]).map((letters) =>
      shape(over(letters, maxLength)),
    ),
  );

export const texts = (options) => withTexts((text) => text, options);
export const documentLists = withTexts((text) => fc.array(text, { minLength: 1, maxLength: 4 }));

export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const isWhole = (word) => !/^[\udc00-\udfff]|[\ud800-\udbff]$/.test(word);
export const firstLongest = (words) =>
  words.reduce((best, word) => (word.length > best.length ? word : best), '');

/** The different substrings that are not empty, in the order in which they first start. */
export function substringsOf(...documents) {
  const found = new Set();
  for (const text of documents) {
    for (let start = 0; start < text.length; start++) {
      for (let end = start + 1; end <= text.length; end++) found.add(text.slice(start, end));
    }
  }
  return [...found];
}

export function hitsOf(documents, word) {
  return documents.flatMap((text, document) =>
    range(text.length + 1)
      .filter((start) => text.startsWith(word, start))
      .map((start) => ({ document, start, end: start + word.length })),
  );
}

export function startsOf(documents, word) {
  return hitsOf(documents, word).map(
    ({ document, start }) => documents.slice(0, document).join('').length + start,
  );
}

export const endsOf = (documents, word) =>
  [...new Set(startsOf(documents, word))].map((start) => start + word.length);

/** Every query that takes a string, as the index answers it and as it should. */
export const answersOf = (index, query) => ({
  has: index.has(query),
  count: index.count(query),
  first: index.first(query),
  last: index.last(query),
  positions: index.positions(query),
  findAll: index.findAll(query),
  documentsWith: index.documentsWith(query),
  isSuffix: index.isSuffix(query),
});

export function plainAnswersOf(documents, query) {
  const positions = startsOf(documents, query);
  return {
    has: positions.length > 0,
    count: positions.length,
    first: positions[0] ?? -1,
    last: positions.at(-1) ?? -1,
    positions,
    findAll: hitsOf(documents, query),
    documentsWith: range(documents.length).filter((document) => documents[document].includes(query)),
    isSuffix: documents.some((text) => text.endsWith(query)),
  };
}

/** A view with each id replaced by that state's longest word, so that numbering does not matter. */
export function byWords({ states, transitions }) {
  const word = (id) => states[id]?.longest;
  const described = states.map(({ id, link, ...rest }) => {
    const edges = transitions.filter(({ from }) => from === id).map(({ label, to }) => [label, word(to)]);
    return [word(id), { ...rest, link: word(link), edges }];
  });
  return new Map(described);
}

/** The suffix automaton from its definition, in the form of `byWords`: a state for each set of end positions. */
export function plainAutomaton(documents) {
  const keyOf = (word) => (word === '' ? 'root' : endsOf(documents, word).join());
  const words = ['', ...substringsOf(...documents)].sort((a, b) => a.length - b.length);
  const classes = new Map();
  for (const word of words) classes.set(keyOf(word), [...(classes.get(keyOf(word)) ?? []), word]);
  const longestOf = (word) => classes.get(keyOf(word)).at(-1);
  const units = [...new Set(documents.join('').split(''))].sort();
  const described = [...classes.values()].map((members) => {
    const [shortest, longest] = [members[0], members.at(-1)];
    const state = {
      isFinal: documents.some((text) => text.endsWith(longest)),
      isClone: !documents.some((text) => text.startsWith(longest)),
      link: longest === '' ? undefined : longestOf(shortest.slice(1)),
      shortest,
      longest,
      endPositions: endsOf(documents, longest),
      edges: units
        .filter((unit) => words.includes(longest + unit))
        .map((unit) => [unit, longestOf(longest + unit)]),
    };
    return [longest, state];
  });
  return new Map(described);
}

/** A repeatable text of `length` characters, each made from a random number below `size`. */
export function randomText(length, size, letterOf = (n) => String.fromCharCode(97 + n), seed = 1) {
  return Array.from({ length }, () => letterOf((seed = (seed * 48271) % 2147483647) % size)).join('');
}
