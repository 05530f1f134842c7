import { expect, test } from 'vitest';
import { checksum } from '../../src/core/checksum.ts';
import { ContainerReader, writeContainer } from '../../src/core/container.ts';
import { FormatError } from '../../src/core/errors.ts';

const format = { kind: 'TEST', name: 'sample', version: 1 };
const sections = [Uint16Array.of(1, 2, 3), new Uint8Array(0), Int32Array.of(-1)];
const saved = writeContainer(format, sections);

function read(bytes) {
  const reader = new ContainerReader(format, bytes);
  const found = [reader.next(Uint16Array), reader.next(Uint8Array), reader.next(Int32Array)];
  reader.finish();
  return found;
}

test.each([
  ['', 0x02cc5d05],
  ['abc', 0x32d153ff],
  ['Nobody inspects the spammish repetition', 0xe2293b2f],
])('the checksum of %j is its XXH32', (text, expected) => {
  expect(checksum(new TextEncoder().encode(text))).toBe(expected);
});

test('sections come back, wherever the bytes lie in their buffer', () => {
  expect(read(saved)).toEqual(sections);
  expect(read(Buffer.concat([Buffer.of(0), saved]).subarray(1))).toEqual(sections);
});

test('every truncation and every flipped bit is refused', () => {
  for (let at = 0; at < saved.length; at++) {
    expect(() => read(saved.subarray(0, at))).toThrow(FormatError);
    for (let bit = 0; bit < 8; bit++)
      expect(() => read(saved.with(at, saved[at] ^ (1 << bit)))).toThrow(FormatError);
  }
});

test('another kind, a newer version and other sections are refused by name', () => {
  expect(() => read(writeContainer({ ...format, kind: 'ELSE' }, sections))).toThrow('not a saved sample');
  expect(() => read(writeContainer({ ...format, version: 2 }, sections))).toThrow('version 2');
  expect(() => read(writeContainer(format, sections.slice(0, 2)))).toThrow('a section is missing');
  expect(() => read(writeContainer(format, [...sections, sections[0]]))).toThrow('after its last section');
});
