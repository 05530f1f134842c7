/**
 * Tells from a glance at its source that a pattern is valid and small, so that parsing it can wait until it is
 * used. Programs construct many patterns that they never run, and `RegExp` checks syntax twenty times faster.
 */
import { MAX_NESTING } from './tree-builder.ts';

const LONGEST_SOURCE = 4000;

/**
 * At least the nodes and the instructions of a valid pattern without the flag `v`. `Infinity` if it nests too
 * deeply, or has an escape for one of the characters `refused`.
 */
function sizeAtMost(source: string, refused: string): number {
  /** The size so far of each open group, and that of the last term. */
  const sizes = [4 * source.length + 1];
  let last = 0;
  let inClass = false;
  for (let at = 0; at < source.length; at++) {
    const char = source[at];
    if (char === '\\' && refused.includes(source[++at])) return Infinity;
    if (inClass) {
      inClass = char !== ']';
      continue;
    }
    if (char === '{' || char === '+' || char === '*' || char === '?') {
      const counts = char === '{' ? source.slice(at + 1, source.indexOf('}', at)).split(',', 2) : [];
      sizes[sizes.length - 1] -= last;
      // An iteration may have a second copy of its paths that read nothing.
      last = Math.max(1, Number(counts[0]) || 0, Number(counts[1]) || 0) * (2 * last + 3);
    } else if (char === '(') {
      if (sizes.push(4) >= MAX_NESTING) return Infinity;
      last = 0;
    } else {
      last = char === ')' && sizes.length > 1 ? sizes.pop()! : 3;
      inClass = char === '[';
    }
    sizes[sizes.length - 1] += last;
  }
  return sizes[0];
}

/**
 * The pattern as a `RegExp`, if it is sure to parse, and to compile to at most `maxSize` instructions. Nothing is
 * compiled until that is run. `undefined` says nothing about the pattern.
 */
export function checkWithoutParsing(
  source: string,
  flags: string,
  maxSize: number,
  allowsBackreferences: boolean,
): RegExp | undefined {
  if (source.length > LONGEST_SOURCE || flags.includes('v')) return undefined;
  // `RegExp` takes long over a property, and one that it knows may be newer than our parser.
  const size = sizeAtMost(source, allowsBackreferences ? 'pP' : 'pPk123456789');
  if (!(size <= Math.min(maxSize, 2 ** 30))) return undefined;
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
