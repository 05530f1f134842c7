/**
 * Reads ECMAScript 2025 patterns, Annex B included. regexpp's validator knows the grammar and reports what it
 * reads, and the tree is built straight from those reports.
 */
import { RegExpSyntaxError, RegExpValidator } from '@eslint-community/regexpp';
import type { CharSet } from '../core/char-set.ts';
import { UnsupportedError } from '../core/errors.ts';
import { type Chars, type FullPattern, isRegular, type Pattern } from './expression.ts';
import { normalizeFlags } from './flags.ts';
import { locateFault } from './locate-fault.ts';
import { re2Hint } from './re2/hint.ts';
import { PatternSyntaxError } from './syntax-error.ts';
import { TreeBuilder } from './tree-builder.ts';

/** A lazy set is not weighed against `maxSize`. In a source this short, all of them come to a few megabytes. */
const LONGEST_LAZY_SOURCE = 4000;

/**
 * Throws `SyntaxError` (with a `position`, unless the flags are at fault) for a malformed pattern,
 * `UnsupportedError` for a backreference, and `LimitError` for nesting past `MAX_NESTING` or a
 * tree of more than about `maxSize` nodes. Repeats are not expanded.
 */
export function parseEcmascript(source: string, flags: string = '', maxSize?: number): Pattern {
  const pattern = parseWithBackreferences(source, flags, maxSize);
  if (isRegular(pattern)) return pattern;
  throw new UnsupportedError('backreference', pattern.backreferenceAt, 'no finite automaton can match one');
}

/** As `parseEcmascript`, but a backreference becomes a node. `isRegular` tells whether there was one. */
export function parseWithBackreferences(source: string, flags: string = '', maxSize?: number): FullPattern {
  const builder = new TreeBuilder(normalizeFlags(flags), maxSize);
  const mayHoldStrings = flags.includes('v') && (source.includes('\\q') || source.includes('Emoji'));
  builder.useSource(source, source.length <= LONGEST_LAZY_SOURCE && !mayHoldStrings ? readSet : undefined);
  return readInto(builder, source, flags);
}

function readSet(text: string, flags: string): CharSet {
  return (readInto(new TreeBuilder(flags, undefined), text, flags).expression as Chars).set;
}

export function readInto(builder: TreeBuilder, source: string, flags: string): FullPattern {
  try {
    new RegExpValidator(builder).validatePattern(source, 0, source.length, {
      unicode: flags.includes('u'),
      unicodeSets: flags.includes('v'),
    });
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    const problem = error.message.slice(error.message.lastIndexOf(': ') + 2);
    const position = locateFault(source, flags, problem);
    throw new PatternSyntaxError(problem, source, flags, position, re2Hint(source, position));
  }
  if (builder.unknownPropertyAt !== undefined) {
    throw new PatternSyntaxError(
      'Property unknown to this runtime',
      source,
      flags,
      builder.unknownPropertyAt,
    );
  }
  return builder.pattern();
}
