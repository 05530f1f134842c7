/** From the flags and pattern files to the query, and to the matcher that searches for it. */
import { ArgumentError } from '../../../index.ts';
import { foldingOptionOf } from '../../../internal.ts';
import { encodingOfLists } from '../../io/encodings.ts';
import { foldingSettingsOf, normalizes } from '../../io/folding-flags.ts';
import { type PatternLines, readPatternLines } from '../../io/pattern-file.ts';
import { describeError, warn } from '../../io/report.ts';
import { buildMatcher } from '../matchers/build-matcher.ts';
import type { GrepFlags } from '../flags.ts';
import type { LineMatcher } from '../matchers/matcher.ts';
import { patternsOf, type Query } from './query.ts';

export interface Patterns {
  readonly query: Query;
  readonly matcher: LineMatcher;
}

function wellFormed(pattern: string): string {
  if (!pattern.isWellFormed())
    warn(`the pattern ${pattern} is not UTF-8: type it so, and use --encoding for the files`);
  return pattern.toWellFormed();
}

function queryOf(flags: GrepFlags, given: readonly string[], files: readonly PatternLines[]): Query {
  const compiled = files.find(({ rules }) => rules !== undefined)?.rules;
  const isRegex = flags.extendedRegexp ?? flags.perlRegexp ?? flags.syntax;
  if (compiled && (files.length > 1 || given.length > 0 || isRegex)) {
    throw new ArgumentError(
      'a compiled matcher has its own options, so it cannot go with other patterns, -E, -P or --syntax',
    );
  }
  const settings = foldingSettingsOf(flags, compiled);
  const folds = settings.wholeWord === 'auto' || foldingOptionOf(settings) !== undefined;
  if (folds && !flags.fixedStrings && !compiled)
    throw new ArgumentError('the flags for accents and disguises work on plain text: add -F');
  return {
    list: [...given.map((pattern) => `${wellFormed(pattern)}\n`), ...files.map(({ list }) => list)].join(''),
    fixed: flags.fixedStrings ?? compiled !== undefined,
    syntax: flags.perlRegexp ? 'perl' : flags.syntax === 're2' ? 're2' : 'extended',
    ignoreCase: flags.ignoreCase ?? compiled?.ignoreCase ?? false,
    wholeWord: settings.wholeWord !== false,
    folding: folds ? settings : undefined,
    wholeLine: flags.lineRegexp ?? false,
    nullData: flags.nullData ?? false,
    namesPatterns: flags.json ?? false,
    maxSize: flags.maxSize,
    prefersFirst: compiled?.match === 'leftmost-first',
  };
}

/** The first of the patterns that fails by itself, found by halving. None does if they are only too large together. */
async function findFault(query: Query, patterns: readonly string[]): Promise<[string, unknown] | undefined> {
  try {
    await buildMatcher({ ...query, list: [...patterns, ''].join('\n') });
    return undefined;
  } catch (error) {
    if (patterns.length <= 1) return [patterns[0], error];
  }
  const half = patterns.length >> 1;
  return (await findFault(query, patterns.slice(0, half))) ?? findFault(query, patterns.slice(half));
}

/** Takes the pattern off `operands` where no flag gives one. */
export async function readPatterns(flags: GrepFlags, operands: string[]): Promise<Patterns> {
  const given = flags.regexp ?? (flags.file ? [] : operands.splice(0, 1));
  if (given.length === 0 && !flags.file)
    throw new ArgumentError('no pattern was given; see nerode grep --help');
  if (flags.file?.includes('-') && operands.length === 0 && flags.directories !== 'recurse')
    warn('warning: the patterns take all of standard input, so name a file to search');
  const files = (flags.file ?? []).map((path) =>
    readPatternLines(path, encodingOfLists(flags), normalizes(flags)),
  );
  const query = queryOf(flags, given, files);
  const matcher = await buildOrLocateFault(query, files);
  if (query.syntax !== 'perl' || !/(?<!\\)(?:\\\\)*\\K/.test(query.list)) return { query, matcher };
  return { query, matcher: (await import('../matchers/keep-out.ts')).withKeepOut(matcher, query) };
}

async function buildOrLocateFault(query: Query, files: readonly PatternLines[]): Promise<LineMatcher> {
  try {
    return await buildMatcher(query);
  } catch (error) {
    for (const file of files) {
      const fault = await findFault(query, patternsOf({ ...query, list: file.list }));
      if (fault) throw new Error(describeError(fault[1], file.placeOf(fault[0])), { cause: error });
    }
    throw error;
  }
}
