/** The string methods that walk the matches of a text: `match` under `g`, `replace` and `split`. */
import { appendOutput } from '../../core/long-output.ts';
import { lengthOf, substringOf } from '../../core/string-access.ts';
import type { Searcher } from '../meta/searcher.ts';
import { GROUPS, SPAN } from '../meta/strategy.ts';
import { resumeAfter } from '../program/characters.ts';
import { MatchCursor } from './match-cursor.ts';
import { callWith, type ReplaceFunction, substitutionOf } from './substitution.ts';

/** Joining strings builds a tree with a node for each piece. Flattening this many at a time lets the nodes die young. */
const MATCHES_PER_BLOCK = 1 << 10;

export function matchTexts(searcher: Searcher, text: string): RegExpMatchArray | null {
  const native = searcher.natively(SPAN, text, 0, ({ regexp }) => regexp[Symbol.match](text), true);
  if (native !== undefined) return native;
  const cursor = new MatchCursor(searcher, text, 0, false);
  const matches: string[] = [];
  while (cursor.advance()) matches.push(cursor.matched);
  return matches.length === 0 ? null : (matches as RegExpMatchArray);
}

export function replaceAll(searcher: Searcher, text: string, by: string | ReplaceFunction): string {
  const substitution = substitutionOf(by, searcher.pattern);
  const { needsGroups } = substitution;
  // A function is never handed to `RegExp`, since its errors could not be told from those of the search.
  if (typeof by === 'string') {
    const goal = needsGroups ? GROUPS : SPAN;
    const native = searcher.natively(goal, text, 0, ({ regexp }) => regexp[Symbol.replace](text, by), true);
    if (native !== undefined) return native;
  }
  const cursor = new MatchCursor(searcher, text, 0, needsGroups);
  let done = '';
  let block = '';
  let copied = 0;
  for (let count = 1; cursor.advance(); count++) {
    block = appendOutput(
      appendOutput(block, substringOf(text, copied, cursor.start)),
      substitution.apply(cursor),
    );
    copied = cursor.end;
    if (count % MATCHES_PER_BLOCK === 0) {
      // `join` returns a flat string, provided that it has two parts to join.
      done = appendOutput(done, [block.slice(0, 1), block.slice(1)].join(''));
      block = '';
    }
  }
  return appendOutput(appendOutput(done, block), substringOf(text, copied, text.length));
}

/** For a text so short that `RegExp` cannot fail on it. Its own `replace` can pass '' for a group that took no part. */
export function replaceShort(regexp: RegExp, unicode: boolean, text: string, by: ReplaceFunction): string {
  let output = '';
  let copied = 0;
  for (let from = 0, match; (regexp.lastIndex = from), (match = regexp.exec(text));) {
    const { index } = match;
    output = appendOutput(
      appendOutput(output, substringOf(text, copied, index)),
      callWith(by, match, index, text),
    );
    copied = index + match[0].length;
    from = resumeAfter(text, index, copied, unicode);
  }
  return copied === 0 && output === ''
    ? text
    : appendOutput(output, substringOf(text, copied, lengthOf(text)));
}

/** The pattern must not be sticky. An empty match does not split at the start of a piece or the end of the text. */
export function split(searcher: Searcher, text: string, limit: number | undefined): string[] {
  const native = searcher.natively(GROUPS, text, 0, ({ regexp }) => regexp[Symbol.split](text, limit), true);
  if (native !== undefined) return native;
  if (limit === 0 || (text === '' && searcher.test(text, 0))) return [];
  const { groupCount } = searcher.pattern;
  const cursor = new MatchCursor(searcher, text, 0, groupCount > 0);
  const pieces: string[] = [];
  let pieceStart = 0;
  while (cursor.advance() && cursor.start < text.length) {
    if (cursor.end === pieceStart) continue;
    pieces.push(substringOf(text, pieceStart, cursor.start));
    for (let group = 1; group <= groupCount; group++) pieces.push(cursor.match![group]);
    if (limit !== undefined && pieces.length >= limit) return pieces.slice(0, limit);
    pieceStart = cursor.end;
  }
  pieces.push(text.substring(pieceStart));
  return pieces;
}
