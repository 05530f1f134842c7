/** The contracts of chunk-by-chunk search, and Web streams on top of them. */
import { isBytes, wrongArgument } from './arguments.ts';

/** A string, or text as UTF-8 bytes. */
export type Text = string | Uint8Array;

export function checkText(name: string, value: unknown): Text {
  if (typeof value !== 'string' && !isBytes(value))
    throw wrongArgument(name, 'a string or a Uint8Array', value);
  return value;
}

/** Searches a text that arrives in chunks. Any chunking gives the matches of the whole text. */
export interface Scanner<Match, Chunk extends Text = Text> {
  /** Takes the next chunk and returns the matches that are now certain. */
  write(chunk: Chunk): Match[];
  /** Ends the text and returns the remaining matches. */
  end(): Match[];
}

/** Rewrites a text that arrives in chunks. The pieces that it returns, joined, are the rewritten text. */
export interface Replacer<Chunk extends Text = Text> {
  /** Takes the next chunk and returns the output that is now certain, which may be empty. */
  write(chunk: Chunk): Chunk;
  /** Ends the text and returns the remaining output. */
  end(): Chunk;
}

export function scannerStream<Match, Chunk extends Text>(
  scanner: Scanner<Match, Chunk>,
): TransformStream<Chunk, Match> {
  return new TransformStream({
    transform: (chunk, output) => scanner.write(chunk).forEach((match) => output.enqueue(match)),
    flush: (output) => scanner.end().forEach((match) => output.enqueue(match)),
  });
}

export function replacerStream<Chunk extends Text>(replacer: Replacer<Chunk>): TransformStream<Chunk, Chunk> {
  const pass = (piece: Chunk, output: TransformStreamDefaultController<Chunk>): void => {
    if (piece.length > 0) output.enqueue(piece);
  };
  return new TransformStream({
    transform: (chunk, output) => pass(replacer.write(chunk), output),
    flush: (output) => pass(replacer.end(), output),
  });
}
