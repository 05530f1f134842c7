/** The nodes for what a language is made from. */
import { checkChoice, checkString, wrongArgument } from '../../core/arguments.ts';
import type { CharSet } from '../../core/char-set.ts';
import { ArgumentError } from '../../core/errors.ts';
import { parseEcmascript } from '../../syntax/ecmascript.ts';
import type { Pattern } from '../../syntax/expression.ts';
import { translateRe2 } from '../../syntax/re2/translate.ts';
import { parseRoute } from '../../syntax/route.ts';
import { parseTextbook } from '../../syntax/textbook.ts';
import type { AlphabetLike } from '../model/alphabet.ts';
import { Budget, type LimitOptions } from '../model/budget.ts';
import { TableBuilder } from '../model/table-builder.ts';
import type { Table } from '../model/table.ts';
import { type Extent, frame } from '../from-regex/lookarounds/framing.ts';
import { withoutGuards } from '../from-regex/lookarounds/guarded.ts';
import { compileProgram } from '../from-regex/lookarounds/program.ts';
import { everyString, type LazyNode, lazyNode, nodeOfTable, nodeOverCodePoints } from './graph.ts';

/** A `RegExp`, or anything with its `source` and `flags`, such as a `Regex`. */
export interface RegExpLike {
  readonly source: string;
  readonly flags: string;
}

const SYNTAXES = ['ecmascript', 'textbook', 're2', 'route'] as const;

/** How to read the source of a language. */
export interface LanguageOptions extends LimitOptions {
  /**
   * The notation of a pattern string: `'ecmascript'`, the default; `'textbook'`; `'re2'` for Go and RE2; or
   * `'route'` for the routes of Express and OpenAPI.
   */
  readonly syntax?: 'ecmascript' | 'textbook' | 're2' | 'route';
  /** The flags of a pattern string in ECMAScript's or RE2's syntax. */
  readonly flags?: string;
  /** Keeps only the strings over these characters, and makes the complement relative to them. */
  readonly alphabet?: AlphabetLike;
}

export function isRegExpLike(value: unknown): value is RegExpLike {
  return typeof (value as RegExpLike)?.source === 'string' && typeof (value as RegExpLike).flags === 'string';
}

/** Refuses the options that only make sense for a pattern string. */
export function checkNoNotation({ syntax, flags }: LanguageOptions): void {
  if (checkChoice('syntax', syntax ?? 'ecmascript', SYNTAXES) !== 'ecmascript' || flags !== undefined) {
    throw new ArgumentError('the options syntax and flags apply only to a pattern that is given as a string');
  }
}

export function parsePattern(
  source: RegExpLike | string,
  options: LanguageOptions,
): [pattern: Pattern, isSticky: boolean] {
  if (typeof source !== 'string') {
    if (!isRegExpLike(source)) throw wrongArgument('the pattern', 'a RegExp or a string', source);
    checkNoNotation(options);
    return parsePattern(source.source, { flags: source.flags });
  }
  const { syntax = 'ecmascript', flags = '' } = options;
  if (checkChoice('syntax', syntax, SYNTAXES) === 'ecmascript') {
    return [parseEcmascript(source, checkString('flags', flags)), flags.includes('y')];
  }
  if (syntax === 're2') return parsePattern(translateRe2(source, checkString('flags', flags)), {});
  const isRoute = syntax === 'route';
  if (flags !== '') throw new ArgumentError(`${isRoute ? 'a route' : 'textbook notation'} has no flags`);
  return [isRoute ? parseRoute(source) : parseTextbook(source), false];
}

/** Errors in the pattern, and repeats that are too large, are reported here and not by the first question. */
export function nodeOfPattern(
  source: RegExpLike | string,
  extent: Exclude<Extent, 'prefix'>,
  options: LanguageOptions,
): LazyNode {
  const [pattern, isSticky] = parsePattern(source, options);
  const expression = frame(pattern, isSticky && extent === 'anywhere' ? 'prefix' : extent);
  const program = compileProgram(expression, pattern.unicode, new Budget(options.maxStates));
  const { table, guards } = program;
  if (pattern.unicode)
    return nodeOverCodePoints((budget) => (guards.size > 0 ? withoutGuards(program, budget) : table));
  return guards.size > 0 ? lazyNode((_, budget) => withoutGuards(program, budget)) : nodeOfTable(table);
}

/** @param table Reads code points. */
export function nodeOfMachine(table: Table): LazyNode {
  return nodeOverCodePoints(() => table);
}

/** All the strings over an alphabet, or all that there are. */
export function nodeOfEverything(alphabet: CharSet | undefined): LazyNode {
  if (alphabet === undefined) return everyString();
  const builder = new TableBuilder(new Budget());
  const state = builder.addState(true);
  builder.addEdge(state, alphabet, state);
  return nodeOfMachine(builder.build([state]));
}
