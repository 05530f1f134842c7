/**
 * The saved form of a matcher: its options and its keywords. Tables are built again on loading, which takes
 * little longer than checking stored ones would, and keeps the format apart from their layout.
 *
 * Version 1 has three sections: three bytes (match kind, ignoreCase, wholeWord); the 32-bit offset at which each
 * keyword starts, and then the end of the last; and all keywords as UTF-16.
 */
import { ContainerReader, type Format, writeContainer } from '../core/container.ts';
import { stringOfUnits } from '../core/utf16.ts';
import { MATCH_KINDS, type Rules } from './options.ts';
import { spell } from './spelling.ts';

export const KEYWORDS_FORMAT: Format = { kind: 'KEYW', name: 'keyword matcher', version: 1 };

export function saveKeywords(
  keywords: readonly string[],
  { match, ignoreCase, wholeWord }: Rules,
): Uint8Array {
  const { starts, units } = spell(keywords);
  const options = Uint8Array.of(MATCH_KINDS.indexOf(match), Number(ignoreCase), Number(wholeWord));
  return writeContainer(KEYWORDS_FORMAT, [options, starts, units]);
}

export function loadKeywords(bytes: Uint8Array): { keywords: string[]; rules: Rules } {
  const reader = new ContainerReader(KEYWORDS_FORMAT, bytes);
  const options = reader.next(Uint8Array);
  const starts = reader.next(Int32Array);
  const units = reader.next(Uint16Array);
  reader.finish();
  const [kind, ignoreCase, wholeWord] = options;
  const areKnown = options.length === 3 && kind < MATCH_KINDS.length && ignoreCase <= 1 && wholeWord <= 1;
  reader.expect(areKnown, 'it has unknown options');
  const ascend = starts.every((start, k) => (k === 0 ? start === 0 : start > starts[k - 1]));
  reader.expect(ascend && starts.at(-1) === units.length, 'its keywords are out of place');

  const text = stringOfUnits(units);
  return {
    keywords: Array.from(starts.subarray(1), (end, k) => text.slice(starts[k], end)),
    rules: { match: MATCH_KINDS[kind], ignoreCase: ignoreCase === 1, wholeWord: wholeWord === 1 },
  };
}
