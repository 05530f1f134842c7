/** Node streams for anything that searches in chunks, which `Keywords` and `Regex` do. */
import { Transform, type TransformCallback } from 'node:stream';
import type { Replacer, Scanner, Text } from '../core/streams.ts';
import { isHighSurrogate } from '../core/utf16.ts';

function settle(done: TransformCallback, work: () => void): void {
  try {
    work();
  } catch (error) {
    return done(error as Error);
  }
  done();
}

/** Strings are passed on as they are, since encoding each one would break a pair that two of them share. */
function transformOf<Result>(
  stage: { write(chunk: Text): Result; end(): Result },
  itemsOf: (result: Result) => readonly unknown[],
  readableObjectMode: boolean,
): Transform {
  const stream: Transform = new Transform({
    decodeStrings: false,
    readableObjectMode,
    transform: (chunk: Text, _, done) => settle(done, () => pass(stage.write(chunk))),
    flush: (done) => settle(done, () => pass(stage.end())),
  });
  const pass = (result: Result): void => itemsOf(result).forEach((item) => stream.push(item));
  return stream;
}

/** A stream from chunks of text to matches. Offsets count bytes if the chunks are buffers. */
export function createFindStream<Match>(matcher: { scanner(): Scanner<Match> }): Transform {
  return transformOf(matcher.scanner(), (matches) => matches, true);
}

/** A stream from chunks of text to the same text with its matches replaced. */
export function createReplaceStream<By>(matcher: { replacer(by: By): Replacer }, by: NoInfer<By>): Transform {
  const replacer = matcher.replacer(by);
  // The output is encoded as UTF-8, so half a surrogate pair waits for its other half.
  let half = '';
  const whole = (piece: Text, isLast: boolean): Text[] => {
    if (typeof piece !== 'string') return [piece];
    const text = half + piece;
    half = !isLast && isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : '';
    return [text.slice(0, text.length - half.length)];
  };
  const stage = {
    write: (chunk: Text) => whole(replacer.write(chunk), false),
    end: () => whole(replacer.end(), true),
  };
  return transformOf(stage, (pieces) => pieces.filter((piece) => piece.length > 0), false);
}
