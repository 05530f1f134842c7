/** The entry point `nerode/keywords`. */
export { ArgumentError, FormatError, LimitError, NerodeError, UnsupportedError } from '../core/errors.ts';
export type { Replacer, Scanner, Text } from '../core/streams.ts';
export { Keywords } from './keywords.ts';
export type { NearWord } from './levenshtein.ts';
export type { KeywordMatch } from './match.ts';
export type { KeywordSettings, KeywordsOptions, MatchKind } from './options.ts';
export type { KeywordReplacement } from './replacer.ts';
export { Trie, type TrieState, type TrieView } from './trie.ts';
export type { KeywordsState, KeywordsView, TrieEdge } from './view.ts';
