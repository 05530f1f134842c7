/** The flags for the options of `Keywords` that fold text, which `grep -F`, `replace` and `compile` share. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { KeywordSettings } from '../../internal.ts';
import { type EncodingFlags, encodingOfLists } from './encodings.ts';
import { collect } from './flag-values.ts';
import type { FoldingSettings } from './folding-settings.ts';
import { readPatternFile } from './pattern-file.ts';

export interface FoldingFlags extends EncodingFlags {
  readonly wordRegexp?: true;
  readonly wholeWord?: 'auto';
  readonly normalize?: true;
  readonly ignoreAccents?: true;
  readonly aliases?: Record<string, string>;
  readonly skip?: string;
  readonly ignoreRepeats?: true;
  readonly allow?: string[];
  readonly allowFile?: string[];
}

const PAIR = /(.)=(.)(?:, *|$)/gsuy;

/** Each side is one character, so `,` and `=` need no escape. */
function readAliases(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const pairs = [...text.matchAll(PAIR)];
  if (text === '' || pairs.map(([pair]) => pair).join('') !== text)
    throw new InvalidArgumentError('It must be pairs of single characters, as in @=a,0=o.');
  return { ...earlier, ...Object.fromEntries(pairs.map(([, from, to]) => [from, to])) };
}

export function addFoldingFlags(command: Command): Command {
  return command
    .option('--normalize', 'compare in NFKC, and pass over invisible characters')
    .option('--ignore-accents', 'ignore accents on Latin, Greek and Cyrillic letters')
    .option('--aliases <pairs>', 'characters that stand for others, as in @=a,0=o', readAliases)
    .option('--skip <chars>', 'characters that may stand inside a hit')
    .option('--ignore-repeats', 'a letter may be repeated more often than in the keyword')
    .addOption(
      new Option('--whole-word <when>', 'as -w, but only in scripts that write spaces').choices(['auto']),
    )
    .option('--allow <phrase>', 'drop a hit inside this phrase; may be repeated', collect)
    .option('--allow-file <file>', 'a file with an allowed phrase on each line', collect);
}

/** A flag overrules what a compiled matcher has, except that aliases and allowed phrases are added to its own. */
export function foldingSettingsOf(flags: FoldingFlags, compiled?: KeywordSettings): FoldingSettings {
  const listed = (flags.allowFile ?? []).flatMap(
    (path) => readPatternFile(path, encodingOfLists(flags), undefined, normalizes(flags)).keywords,
  );
  return {
    wholeWord: flags.wholeWord ?? flags.wordRegexp ?? compiled?.wholeWord ?? false,
    normalize: flags.normalize ?? compiled?.normalize ?? false,
    ignoreAccents: flags.ignoreAccents ?? compiled?.ignoreAccents ?? false,
    aliases: { ...compiled?.aliases, ...flags.aliases },
    skip: flags.skip ?? compiled?.skip ?? '',
    ignoreRepeats: flags.ignoreRepeats ?? compiled?.ignoreRepeats ?? false,
    allow: [...(compiled?.allow ?? []), ...(flags.allow ?? []), ...listed],
  };
}

/** Whether it makes no difference in which normal form a list is written. */
export function normalizes({ normalize, ignoreAccents }: FoldingFlags): boolean {
  return normalize ?? ignoreAccents ?? false;
}
