/** The string methods that walk every match of a text. */
import { substringOf } from '../../core/string-access.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import type { Engine } from '../engine.ts';
import { groupText } from '../meta/match-array.ts';
import { MatchCursor } from './match-cursor.ts';
import type { Substitution } from './substitution.ts';

/** Joining strings builds a tree with a node for each piece. Flattening this many at a time lets the nodes die young. */
const MATCHES_PER_BLOCK = 1 << 10;

export function matchTexts(pattern: CompiledPattern, engine: Engine, text: string): string[] {
  const cursor = new MatchCursor(pattern, engine, text, 0, false);
  const matches: string[] = [];
  while (cursor.advance()) matches.push(substringOf(text, cursor.start, cursor.end));
  return matches;
}

export function replaceAll(pattern: CompiledPattern, engine: Engine, text: string, by: Substitution): string {
  const cursor = new MatchCursor(pattern, engine, text, 0, by.needsGroups);
  let done = '';
  let block = '';
  let copied = 0;
  for (let count = 1; cursor.advance(); count++) {
    block += substringOf(text, copied, cursor.start) + by.apply(text, pattern.slots);
    copied = cursor.end;
    if (count % MATCHES_PER_BLOCK === 0) {
      // `join` returns a flat string, provided that it has two parts to join.
      done += [block.slice(0, 1), block.slice(1)].join('');
      block = '';
    }
  }
  return done + block + text.substring(copied);
}

/** `engine` must not be sticky. An empty match does not split at the start of a piece or the end of the text. */
export function split(pattern: CompiledPattern, engine: Engine, text: string, limit: number): string[] {
  if (limit === 0 || (text === '' && engine.test(text, 0))) return [];
  const cursor = new MatchCursor(pattern, engine, text, 0, true);
  const pieces: string[] = [];
  let pieceStart = 0;
  while (cursor.advance() && cursor.start < text.length) {
    if (cursor.end === pieceStart) continue;
    pieces.push(substringOf(text, pieceStart, cursor.start));
    for (let group = 1; group <= pattern.groupCount; group++)
      pieces.push(groupText(text, pattern.slots, group)!);
    if (pieces.length >= limit) return pieces.slice(0, limit);
    pieceStart = cursor.end;
  }
  pieces.push(text.substring(pieceStart));
  return pieces;
}
