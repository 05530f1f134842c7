/** Checks every way of asking a matcher against the hits that are expected. */
import { strictEqual } from 'node:assert';
import { chunked, inBytes, splice } from './brute-force.ts';

/** Long lists of hits are compared as text, which is many times quicker. */
export const expectSame = (actual, expected) => strictEqual(JSON.stringify(actual), JSON.stringify(expected));

export function checkQueries(matcher, text, expected) {
  expectSame(matcher.findAll(text), expected);
  expectSame([...matcher.matches(text)], expected);
  expectSame(matcher.find(text), expected[0]);
  expectSame(matcher.test(text), expected.length > 0);
  expectSame(matcher.count(text), expected.length);
  expectSame(
    matcher.countEach(text),
    matcher.keywords.map((_, k) => expected.filter((hit) => hit.index === k).length),
  );
}

export function scan(matcher, chunks) {
  const scanner = matcher.scanner();
  return [...chunks.flatMap((chunk) => scanner.write(chunk)), ...scanner.end()];
}

/** On the string and on its bytes, whole and in chunks of the given lengths. */
export function checkSearches(matcher, text, expected, lengths) {
  for (const [input, hits] of [
    [text, expected],
    [Buffer.from(text), inBytes(expected, text)],
  ]) {
    checkQueries(matcher, input, hits);
    expectSame(scan(matcher, chunked(input, lengths)), hits);
  }
}

export function checkReplacing(matcher, text, hits, lengths) {
  const expected = splice(text, hits, ({ start, end, index }) => `«${index}${text.slice(start, end)}»`);
  const by = ({ index }, matched) => `«${index}${matched}»`;
  const stream = (input) => {
    const replacer = matcher.replacer(by);
    return [...chunked(input, lengths).map((chunk) => replacer.write(chunk)), replacer.end()];
  };
  strictEqual(matcher.replace(text, by), expected);
  strictEqual(Buffer.from(matcher.replace(Buffer.from(text), by)).toString(), expected);
  strictEqual(stream(text).join(''), expected);
  strictEqual(
    Buffer.concat(stream(Buffer.from(text)).map((piece) => Buffer.from(piece))).toString(),
    expected,
  );
}

/** The options whose hits `replace` takes. */
export const leftmost = (options) =>
  (options.match ?? 'overlapping') === 'overlapping' ? { ...options, match: 'leftmost-longest' } : options;
