/**
 * Tells from a glance at its source that a pattern is valid and small, so that parsing it can wait until it is
 * used. Programs construct many patterns that they never run, and `RegExp` checks syntax twenty times faster.
 */
import { MAX_NESTING } from './tree-builder.ts';

const LONGEST_SOURCE = 4000;
/** No character of the source stands for more nodes or instructions than this. */
const SIZE_PER_CHAR = 4;

/** `RegExp` takes long over a property, and one that it knows may be newer than our parser. */
const PROPERTIES = ['\\p', '\\P'];
const BACKREFERENCES = /* @__PURE__ */ Array.from('123456789k', (char) => `\\${char}`);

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
  const has = (part: string): boolean => source.includes(part);
  if (source.length > LONGEST_SOURCE || flags.includes('v') || PROPERTIES.some(has)) return undefined;
  if (!allowsBackreferences && BACKREFERENCES.some(has)) return undefined;

  // The count of a group may multiply everything, and that of a character only adds.
  let copies = 1;
  let length = source.length + 1;
  for (let at = -1; (at = source.indexOf('{', at + 1)) >= 0;) {
    const [min, max = ''] = source.slice(at + 1, source.indexOf('}', at)).split(',', 2);
    const count = Math.max(1, Number(min) || 0, Number(max) || 0);
    if (source[at - 1] === ')') copies *= count;
    else length += count;
  }
  // Each level of repeats may copy the paths inside it that read nothing.
  const levels = source.split('(').length + 1;
  if (levels >= MAX_NESTING || SIZE_PER_CHAR * length * copies * levels > Math.min(maxSize, 2 ** 30))
    return undefined;
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
