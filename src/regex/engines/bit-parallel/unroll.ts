/**
 * Writes the bit-parallel loop out as JavaScript, with each word of the vector in a variable and each mask a
 * constant. Only integers go into the source, so nothing of the pattern's text can.
 */
import type { AlphabetClasses } from '../../../core/alphabet-classes.ts';
import { generateFunction } from './generated-code.ts';
import type { EndList } from './end-list.ts';
import { type FollowTable, GROUP_FIELDS, type GlushkovPositions } from './follow-table.ts';

/** Hosts do not optimize much longer functions. */
const MOST_STATEMENTS = 800;

export type UnrolledLoop = (
  text: string,
  classOf: Int32Array,
  alphabet: AlphabetClasses,
  readers: Int32Array,
  rows: Int32Array,
  ends: EndList,
) => void;

function stepOf(words: number, { first, shifted, groups }: FollowTable, anchored: boolean): string[] {
  const lines: string[] = [];
  for (let word = 0; word < words; word++) {
    const carry = word > 0 && shifted[word - 1] < 0 ? `active${word - 1} >>> 31` : 0;
    lines.push(
      `const active${word} = ready${word} & readers[row + ${word}];`,
      `ready${word} = (active${word} & ${shifted[word]}) << 1 | ${carry} | ${anchored ? 0 : first[word]};`,
    );
  }
  for (let group = 0; group < groups.length; group += GROUP_FIELDS) {
    const [position, firstWord, width, start] = groups.subarray(group);
    lines.push(`const subset${group} = (active${position >>> 5} >>> ${position & 31} & 255) * ${width};`);
    for (let i = 0; i < width; i++)
      lines.push(`ready${firstWord + i} |= rows[subset${group} + ${start + i}];`);
  }
  return lines;
}

/** The loop for a pattern without assertions, or `undefined` if it is too long or the host forbids generated code. */
export function unroll(
  { words, pcs, program }: GlushkovPositions,
  table: FollowTable,
  anchored: boolean,
): UnrolledLoop | undefined {
  const step = stepOf(words, table, anchored);
  if (step.length > MOST_STATEMENTS) return undefined;
  const source = `
    let ${Array.from(table.first, (bits, word) => `ready${word} = ${bits}`).join(', ')};
    for (let at = 0; at < text.length; ) {
      const char = text.${program.unicode ? 'codePointAt' : 'charCodeAt'}(at);
      at += char > 0xffff ? 2 : 1;
      const row = ${words} * (char < classOf.length ? classOf[char] : alphabet.classOf(char));
      ${step.join('\n')}
      ends.offer(at, ready${words - 1} >>> ${(pcs.length - 1) & 31} & 1);
    }`;
  return generateFunction<UnrolledLoop>(['text', 'classOf', 'alphabet', 'readers', 'rows', 'ends'], source);
}
