import { Readable } from 'node:stream';
import { text as readAll } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { ArgumentError, LimitError, UnsupportedError } from '../../src/core/errors.ts';
import { createFindStream, createReplaceStream } from '../../src/node/index.ts';
import { scaled } from '../support/effort.ts';
import { describeBothWays } from './support/both-ways.ts';
import { CASES } from './support/cases.ts';
import { compareStreams } from './support/compare-streams.ts';
import { Random, randomSample, SEED } from './support/random.ts';

const textsOf = (matches) => matches.map((match) => match.captures[0]);

describeBothWays((Regex) => {
  test('any chunking gives the result for the whole text', () => {
    const random = new Random(SEED);
    const samples = CASES.map(([source, flags, text]) => ({ source, flags, texts: [text] }));
    for (let i = 0; i < scaled(30, 300); i++) samples.push(randomSample(random, { longestText: 16 }));
    for (const sample of samples) expect(() => compareStreams(sample, random, Regex)).not.toThrow();
  });

  test.each([
    ['hello', ['hel', 'lo'], [[], ['hello'], []]],
    ['\\d+', ['1', '2', ' 3'], [[], [], ['12'], ['3']]],
    ['<[^]*?>', ['<a', '>', '<b> c'], [[], ['<a>'], ['<b>'], []]],
    ['a|ab', ['a', 'b'], [['a'], [], []]],
    ['ab|a', ['a', 'c'], [[], ['a'], []]],
    ['a\\b', ['a', 'a', '.'], [[], [], ['a'], []]],
    ['a$', ['a', 'a'], [[], [], ['a']]],
    ['a(?=[^]*!)', ['a', '..', '! '], [[], [], ['a'], []]],
    ['(?<=#\\d+)x', ['#1', '2', 'x'], [[], [], ['x'], []]],
  ])('/%s/ on %j reports each match once it is certain', (source, chunks, expected) => {
    const scanner = new Regex(source).scanner();
    expect([...chunks.map((chunk) => scanner.write(chunk)), scanner.end()].map(textsOf)).toEqual(expected);
  });

  describe('what is held', () => {
    test.each(['\\w+', '^.*$', '(?<=^.*)b', '<[^]*?>', 'b(?=[^]*>)', 'zzz'])(
      'stays small for /%s/',
      (source) => {
        const line = 'a <b> c\n';
        const regex = new Regex(source, 'gm', { maxPending: 20 });
        const replacer = regex.replacer('-');
        const output = Array.from({ length: 500 }, () => replacer.write(line)).join('') + replacer.end();
        expect(output).toBe(line.repeat(500).replace(regex, '-'));
      },
    );

    test.each(['"[^"]*"', '(?<="[^]*)x', '"(?![^]*!)'])('is limited for /%s/', (source) => {
      const scanner = new Regex(source, '', { maxPending: 100 }).scanner();
      scanner.write(`"${'a'.repeat(90)}`);
      expect(() => scanner.write('a'.repeat(20))).toThrow(expect.objectContaining({ option: 'maxPending' }));
      expect(() => scanner.end()).toThrow(ArgumentError);
    });

    test('may be long and arrive one unit at a time', () => {
      const scanner = new Regex('"[^"]*"').scanner();
      const matches = [...`"${'a'.repeat(100_000)}"`].flatMap((unit) => scanner.write(unit));
      expect([...matches, ...scanner.end()]).toMatchObject([{ start: 0, end: 100_002 }]);
    });
  });

  test('bytes that are not UTF-8 come through, inside matches too', () => {
    const bytes = Buffer.from('\xef\xbb\xbfcaf\xe9 \xff1\xc3\xa9 2\xe2\x82', 'latin1');
    const replacer = new Regex('\\d\\S*', 'g').replacer('[$&]');
    const pieces = [...Array.from(bytes, (byte) => replacer.write(Uint8Array.of(byte))), replacer.end()];
    expect(Buffer.concat(pieces).toString('latin1')).toBe('\xef\xbb\xbfcaf\xe9 \xff[1\xc3\xa9] [2\xe2\x82]');
    expect(new Regex('\\d').scanner().write(bytes)).toMatchObject([{ start: 9 }, { start: 13 }]);
  });

  test('a function gets the offset in the stream', () => {
    const replacer = new Regex('(?<digit>\\d)', 'g').replacer((...args) => JSON.stringify(args));
    expect(replacer.write('abc') + replacer.write('d1')).toBe('abcd["1","1",4,null,{"digit":"1"}]');
  });

  test('misuse is refused', () => {
    const regex = new Regex('a');
    expect(() => regex.replacer('$`')).toThrow(UnsupportedError);
    expect(() => regex.replacer(undefined)).toThrow(ArgumentError);
    const scanner = regex.scanner();
    expect(() => scanner.write(1)).toThrow(ArgumentError);
    scanner.write('');
    expect(() => scanner.write(new Uint8Array(1))).toThrow(/all strings or all bytes/);
    scanner.end();
    expect(() => scanner.write('a')).toThrow(/has ended/);
  });

  describe('streams', () => {
    const regex = new Regex('é+', 'g');
    const source = () => Readable.from(Array.from(Buffer.from('aéébé'), (byte) => Buffer.of(byte)));

    test('of the Web', async () => {
      expect(await readAll(Readable.toWeb(source()).pipeThrough(regex.replaceStream('-')))).toBe('a-b-');
      const found = Readable.fromWeb(Readable.toWeb(source()).pipeThrough(regex.findStream()), {
        objectMode: true,
      });
      expect(textsOf(await found.toArray())).toEqual(['éé', 'é']);
    });

    test('of Node', async () => {
      expect(await readAll(source().pipe(createReplaceStream(regex, '-')))).toBe('a-b-');
      expect(textsOf(await source().pipe(createFindStream(regex)).toArray())).toEqual(['éé', 'é']);
    });

    test('fail with the LimitError', async () => {
      const stream = createFindStream(new Regex('.+', '', { maxPending: 2 }));
      await expect(source().pipe(stream).toArray()).rejects.toThrow(LimitError);
    });
  });
});
