/**
 * What the command line uses of the library beyond its entry points. The package does not export this file, so
 * anything here may change. It only re-exports: the build gives each command just the modules that it uses.
 */
export { ON_PROGRESS } from './automata/counting/meter.ts';
export { Budget } from './automata/model/budget.ts';
export { TableBuilder } from './automata/model/table-builder.ts';
export { describeValue } from './core/arguments.ts';
export { ByteBuffer } from './core/byte-buffer.ts';
export { MAX_CODE_POINT, MAX_UNIT } from './core/char-set.ts';
export { alignColumns } from './core/columns.ts';
export { containerKind, ContainerReader, type Format, writeContainer } from './core/container.ts';
export { IntList } from './core/containers/int-list.ts';
export { markedEncoding, SNIFF_BYTES, splitLines, strictDecoder, unmarkedUtf16 } from './core/decode-text.ts';
export { CR, LF } from './core/line-ends.ts';
export { countAtMost } from './core/sorted.ts';
export { standardDecoder } from './core/standard-decoder.ts';
export { splitsPair } from './core/utf16.ts';
export { utf8Cut } from './core/utf8.ts';
export { WORD_CLASS } from './core/word-chars.ts';
export { amount } from './core/wording.ts';
export { looksLikeGrammar } from './formats/grammar/read-grammar.ts';
export { membersOf, readName, readSymbols } from './formats/table/notation.ts';
export { UNKNOWN_FORMAT } from './formats/table/read-table.ts';
export { AutomatonMatcher } from './keywords/lines/automaton-matcher.ts';
export { keywordLineMatcher } from './keywords/lines/choose-matcher.ts';
export { foldingOptionOf, type KeywordSettings, MATCH_KINDS } from './keywords/options.ts';
export { loadKeywords, saveKeywords } from './keywords/saved.ts';
export { describeGrowth } from './redos/wording.ts';
export { planBytePrefilter, planKeywordPrefilter } from './regex/lines/byte-prefilter.ts';
export { regexLineMatcher } from './regex/lines/choose-matcher.ts';
export { LineDecoder } from './regex/lines/decoder.ts';
export type { LinePattern, RegexQuery } from './regex/lines/line-pattern.ts';
export { SetMatcher } from './regex/lines/set-matcher.ts';
export { UnionMatcher } from './regex/lines/union-matcher.ts';
export { WINDOW_LENGTH } from './scan/layout.ts';
export { lineEnd, lineStart, listLineEnds, windowEnd } from './scan/lines/bounds.ts';
export type { LineMatcher, VisitMatch } from './scan/lines/matcher.ts';
export type { LineTuning } from './scan/lines/scanner.ts';
export { checkLength, DEFAULT_MAX_LENGTH, LONGEST_TEXT } from './substrings/limits.ts';
export { INDEX_FORMAT } from './substrings/saved/format.ts';
export { BYTES_PER_UNIT } from './substrings/suffix-automaton.ts';
export { normalizeFlags } from './syntax/flags.ts';
export { showText } from './syntax/labels.ts';
export { translateRe2 } from './syntax/re2/translate.ts';
export { hasMethod, withMethod } from './syntax/route.ts';
export { symbolsIn } from './syntax/textbook.ts';
