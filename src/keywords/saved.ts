/**
 * The saved form of a matcher: its options and its keywords. Tables are built again on loading, which takes
 * little longer than checking stored ones would, and keeps the format apart from their layout.
 *
 * A list of strings takes two sections: the 32-bit offset at which each starts, and then the end of the last; and
 * all of them as UTF-16.
 *
 * - Version 1: three bytes (match kind, ignoreCase, wholeWord), and the list of keywords.
 * - Version 2: six bytes (those, with wholeWord 2 for 'auto'; normalize, ignoreAccents, ignoreRepeats); the list of
 *   keywords, in which a removed one is empty; the list of allowed phrases; and a list of `skip` followed by each
 *   alias and what it stands for.
 */
import { ContainerReader, type Format, writeContainer } from '../core/container.ts';
import { stringOfUnits } from '../core/utf16.ts';
import { MATCH_KINDS, type KeywordSettings } from './options.ts';
import { spell } from './spelling.ts';

export const KEYWORDS_FORMAT: Format = { kind: 'KEYW', name: 'keyword matcher', version: 2 };

const WHOLE_WORD = [false, true, 'auto'] as const;

export function saveKeywords(keywords: readonly string[], settings: KeywordSettings): Uint8Array {
  const { match, ignoreCase, wholeWord, normalize, ignoreAccents, ignoreRepeats } = settings;
  const options = [MATCH_KINDS.indexOf(match), ignoreCase, WHOLE_WORD.indexOf(wholeWord)];
  const characters = [settings.skip, ...Object.entries(settings.aliases).flat()];
  return writeContainer(KEYWORDS_FORMAT, [
    Uint8Array.from([...options, normalize, ignoreAccents, ignoreRepeats], Number),
    ...[keywords, settings.allow, characters].map(spell).flatMap(({ starts, units }) => [starts, units]),
  ]);
}

function readList(reader: ContainerReader): string[] {
  const starts = reader.next(Int32Array);
  const units = reader.next(Uint16Array);
  const shortest = reader.version === 1 ? 1 : 0;
  const ascend = starts.every((start, k) => (k === 0 ? start === 0 : start >= starts[k - 1] + shortest));
  reader.expect(ascend && starts.at(-1) === units.length, 'its keywords are out of place');
  const text = stringOfUnits(units);
  return Array.from(starts.subarray(1), (end, k) => text.slice(starts[k], end));
}

/** The strings in the rules are not checked here. */
export function loadKeywords(bytes: Uint8Array): { keywords: string[]; rules: KeywordSettings } {
  const reader = new ContainerReader(KEYWORDS_FORMAT, bytes);
  const isFirst = reader.version === 1;
  const options = reader.next(Uint8Array);
  const keywords = readList(reader);
  const allow = isFirst ? [] : readList(reader);
  const [skip = '', ...pairs] = isFirst ? [] : readList(reader);
  reader.finish();
  const greatest = isFirst ? [2, 1, 1] : [2, 1, 2, 1, 1, 1];
  const areKnown = options.length === greatest.length && options.every((value, i) => value <= greatest[i]);
  reader.expect(areKnown && pairs.length % 2 === 0, 'it has unknown options');

  const aliases = Object.fromEntries(pairs.flatMap((key, i) => (i % 2 === 0 ? [[key, pairs[i + 1]]] : [])));
  const rules = {
    match: MATCH_KINDS[options[0]],
    ignoreCase: options[1] === 1,
    wholeWord: WHOLE_WORD[options[2]],
    normalize: options[3] === 1,
    ignoreAccents: options[4] === 1,
    ignoreRepeats: options[5] === 1,
    aliases,
    skip,
    allow,
  };
  return { keywords, rules };
}
