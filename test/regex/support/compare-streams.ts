import { isDeepStrictEqual } from 'node:util';
import type { Text } from '../../../src/core/streams.ts';
import type { Regex } from '../../../src/regex/index.ts';
import type { Random, Sample } from './random.ts';

function cut<Chunk extends Text>(text: Chunk, random: Random): Chunk[] {
  const longest = random.pick([1, 1, 3, 8]);
  const chunks = [text.slice(0, 0)];
  for (let at = 0; at < text.length;) chunks.push(text.slice(at, (at += random.below(longest + 1))));
  return chunks as Chunk[];
}

function feed<Result>(stage: { write(chunk: Text): Result; end(): Result }, chunks: Text[]): Result[] {
  return [...chunks.map((chunk) => stage.write(chunk)), stage.end()];
}

/** Throws if a random chunking of a text, as a string or as bytes, gives anything but the result for the whole. */
export function compareStreams({ source, flags, texts }: Sample, random: Random, Class: typeof Regex): void {
  const regex = new Class(source, flags);
  const global = new Class(source, `${flags.replace('g', '')}g`);
  const template = '<$&|$1>';

  for (const text of texts) {
    const check = (what: string, chunks: Text[], actual: unknown, expected: unknown): void => {
      if (isDeepStrictEqual(actual, expected)) return;
      throw new Error(`${what} differs: ${JSON.stringify({ source, flags, chunks, actual, expected })}`);
    };
    const matchesAt = (offsetOf: (at: number) => number): unknown =>
      Array.from(text.matchAll(global), (match) => ({
        start: offsetOf(match.index),
        end: offsetOf(match.index + match[0].length),
        captures: [...match],
        groups: match.groups,
      }));
    regex.lastIndex = 0;
    const replaced = text.replace(regex, template);

    const strings = cut(text, random);
    check('scanner', strings, feed(regex.scanner(), strings).flat(), matchesAt(Number));
    check('replacer', strings, feed(regex.replacer(template), strings).join(''), replaced);
    if (!text.isWellFormed()) continue;

    const bytes = cut(new TextEncoder().encode(text), random);
    const byteOffset = (at: number): number =>
      Buffer.byteLength(text.slice(0, at).replace(/[\ud800-\udbff]$/, ''));
    check('scanner', bytes, feed(regex.scanner(), bytes).flat(), matchesAt(byteOffset));
    const output = Buffer.concat(feed(regex.replacer(template), bytes) as Uint8Array[]);
    check('replacer', bytes, output, Buffer.from(replaced));
  }
}
