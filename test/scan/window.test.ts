import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeUtf8, utf8Cut } from '../../src/core/utf8.ts';
import { heap } from '../../src/scan/memory.ts';
import { loadUtf8 } from '../../src/scan/window.ts';

const edgeByte = fc.constantFrom(
  0x41,
  0x80,
  0x8f,
  0x90,
  0x9f,
  0xa0,
  0xbf,
  0xc0,
  0xc1,
  0xc2,
  0xdf,
  0xe0,
  0xed,
  0xef,
  0xf0,
  0xf4,
  0xf5,
  0xf8,
);
const piece = fc.oneof(
  fc.array(edgeByte),
  fc.oneof(fc.string({ unit: 'binary' }), fc.string()).map((text) => [...Buffer.from(text)]),
);
const dirtyBytes = fc
  .array(piece, { minLength: 8, maxLength: 30 })
  .map((pieces) => Uint8Array.from(pieces.flat()));

function decode(bytes) {
  const units = new Uint16Array(bytes.length);
  const offsets = new Uint16Array(bytes.length + 1);
  const count = decodeUtf8(bytes, 0, bytes.length, units, offsets);
  return { units: units.subarray(0, count), offsets: offsets.subarray(0, count + 1) };
}

test('the kernel and its twin decode alike, and keep exactly the characters that TextDecoder does', () => {
  fc.assert(
    fc.property(dirtyBytes, (bytes) => {
      const count = loadUtf8(bytes, 0, bytes.length);
      const plain = decode(bytes);
      expect({ units: heap().units.slice(0, count), offsets: heap().offsets.slice(0, count + 1) }).toEqual(
        plain,
      );
      const valid = (text) => text.replaceAll('\ufffd', '');
      expect(valid(String.fromCharCode(...plain.units).toWellFormed())).toBe(
        valid(Buffer.from(bytes).toString()),
      );
    }),
    { numRuns: 500 },
  );
});

test('bytes decode the same on both sides of a cut', () => {
  fc.assert(
    fc.property(dirtyBytes, fc.nat(), (bytes, place) => {
      const cut = utf8Cut(bytes, 0, place % (bytes.length + 1));
      expect([...decode(bytes.subarray(0, cut)).units, ...decode(bytes.subarray(cut)).units]).toEqual([
        ...decode(bytes).units,
      ]);
    }),
    { numRuns: 500 },
  );
});
