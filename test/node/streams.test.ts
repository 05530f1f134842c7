import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { Keywords } from '../../src/keywords/index.ts';
import { createFindStream, createReplaceStream } from '../../src/node/index.ts';

const matcher = new Keywords(['café', '😀'], { ignoreCase: true });
const sample = 'CAFÉ 😁 😀';
const units = sample.split('');
const bytes = [...Buffer.from(sample)].map((byte) => Uint8Array.of(byte));

test.each([
  ['single units', units, sample],
  ['single bytes', bytes, Buffer.from(sample)],
])('Node and Web streams take %s', async (_, chunks, whole) => {
  const web = (stream) => Readable.from(ReadableStream.from(chunks).pipeThrough(stream)).toArray();
  const replaced = matcher.replace(whole, '*');
  expect(await Readable.from(chunks).pipe(createFindStream(matcher)).toArray()).toEqual(
    matcher.findAll(whole),
  );
  expect(await text(Readable.from(chunks).pipe(createReplaceStream(matcher, '*')))).toBe('* 😁 *');
  expect(await web(matcher.findStream())).toEqual(matcher.findAll(whole));
  expect(
    (await web(matcher.replaceStream('*'))).flatMap((piece) => (piece.split ? piece.split('') : [...piece])),
  ).toEqual(replaced.split ? replaced.split('') : [...replaced]);
});

test('an error in a replacement fails the stream', async () => {
  const failing = createReplaceStream(matcher, () => {
    throw new Error('no');
  });
  await expect(text(Readable.from([sample]).pipe(failing))).rejects.toThrow('no');
});
