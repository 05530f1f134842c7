import { containerKind } from '../../core/container.ts';
import { decodeText, splitLines } from '../../core/decode-text.ts';
import type { Rules } from '../../keywords/options.ts';
import { loadKeywords } from '../../keywords/saved.ts';
import { displayName, readBytes } from './input.ts';
import { aboutFile } from './report.ts';

export interface PatternFile {
  readonly patterns: string[];
  /** The options of a compiled matcher. A plain list has none. */
  readonly rules?: Rules;
}

/** Reads a compiled matcher, or a list with a pattern on each line. Blank lines are no patterns. */
export function readPatternFile(path: string, encoding?: string): PatternFile {
  const bytes = readBytes(path);
  return aboutFile(displayName(path), () => {
    if (containerKind(bytes) === undefined) {
      return { patterns: splitLines(decodeText(bytes, encoding)).filter((line) => line.trim() !== '') };
    }
    const { keywords, rules } = loadKeywords(bytes);
    return { patterns: keywords, rules };
  });
}
