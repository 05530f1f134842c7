/** The main entry point: the engines, the languages and the errors. */
export * from './keywords/index.ts';
export * from './regex/index.ts';
export * from './substrings/index.ts';
export * from './automata/index.ts';
export { ArgumentError, FormatError, LimitError, NerodeError, UnsupportedError } from './core/errors.ts';
