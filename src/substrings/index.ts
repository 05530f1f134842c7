/** The entry point `nerode/substrings`. */
export { ArgumentError, FormatError, LimitError, NerodeError } from '../core/errors.ts';
export type { TextLimitOptions } from './limits.ts';
export { longestCommonSubstring } from './queries/common-substring.ts';
export { CompactDawg } from './relatives/compact-dawg.ts';
export { type Palindrome, PalindromicTree } from './relatives/palindromic-tree.ts';
export { SubsequenceAutomaton, type SubsequenceCountOptions } from './relatives/subsequence-automaton.ts';
export { SuffixTree } from './relatives/suffix-tree.ts';
export { SuffixTrie, type SuffixTrieOptions } from './relatives/suffix-trie.ts';
export { SuffixAutomaton } from './suffix-automaton.ts';
export type { LoadIndexOptions, Occurrence, SharedPassage, SuffixAutomatonOptions } from './types.ts';
export type { IndexState, IndexTransition, IndexView, IndexViewOptions } from './view.ts';
