import { decodeText, splitLines } from '../../core/decode-text.ts';
import { type Compiled, loadCompiled } from './compiled.ts';
import { displayName, readBytes } from './input.ts';
import { aboutFile } from './report.ts';

/** Only a compiled file has rules. */
export type PatternFile = Pick<Compiled, 'keywords'> & Partial<Compiled>;

/** A pattern on each line. Blank lines are no patterns. */
function readList(text: string): PatternFile {
  return { keywords: splitLines(text).filter((line) => line.trim() !== '') };
}

/** Reads a compiled matcher, or else a text that `parse` understands. */
export function readPatternFile(
  path: string,
  encoding?: string,
  parse: (text: string) => PatternFile = readList,
): PatternFile {
  const bytes = readBytes(path);
  return aboutFile(displayName(path), () => loadCompiled(bytes) ?? parse(decodeText(bytes, encoding)));
}
