/**
 * Reads ECMAScript 2025 patterns, Annex B included. regexpp's validator knows the grammar and reports what it
 * reads, and the tree is built straight from those reports.
 */
import { RegExpSyntaxError, RegExpValidator } from '@eslint-community/regexpp';
import { UnsupportedError } from '../core/errors.ts';
import { type FullPattern, isRegular, type Pattern } from './expression.ts';
import { normalizeFlags } from './flags.ts';
import { locateFault } from './locate-fault.ts';
import { re2Hint } from './re2/hint.ts';
import { PatternSyntaxError } from './syntax-error.ts';
import { TreeBuilder } from './tree-builder.ts';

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
  return readInto(new TreeBuilder(normalizeFlags(flags), maxSize), source, flags);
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
