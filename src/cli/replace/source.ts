/** The keywords, options and replacements that `replace` and `compile` start from. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { MATCH_KINDS } from '../../internal.ts';
import { Keywords, type MatchKind } from '../../keywords/index.ts';
import { encodingOfLists, encodingOption, listEncodingOption } from '../io/encodings.ts';
import { wholeNumber } from '../io/flag-values.ts';
import { addFoldingFlags, type FoldingFlags, foldingSettingsOf, normalizes } from '../io/folding-flags.ts';
import { displayName } from '../io/input.ts';
import { readPatternFile } from '../io/pattern-file.ts';
import { aboutFile } from '../io/report.ts';
import { readTable, type TableOptions } from './table.ts';

export interface SourceFlags extends TableOptions, FoldingFlags {
  readonly ignoreCase?: true;
  readonly match?: MatchKind;
  readonly maxSize?: number;
}

function oneCharacter(text: string): string {
  if (text === 'tab' || text === '\\t') return '\t';
  if (text.length !== 1) throw new InvalidArgumentError('It must be one character, or "tab".');
  return text;
}

export function addSourceFlags(command: Command): Command {
  command
    .option('-i, --ignore-case', 'ignore case, in any script')
    .option('-w, --word-regexp', 'match whole words only');
  return addFoldingFlags(command)
    .addOption(
      new Option('--match <kind>', 'which hits count (default: leftmost-longest)').choices(MATCH_KINDS),
    )
    .option('--header', 'the table starts with a row of headings')
    .option(
      '--delimiter <char>',
      'what separates the columns (default: a tab, a semicolon or a comma)',
      oneCharacter,
    )
    .addOption(encodingOption())
    .addOption(listEncodingOption())
    .option('--max-size <n>', 'the most characters in the list of keywords', wholeNumber(1));
}

export function readSource(
  path: string,
  isTable: boolean,
  flags: SourceFlags,
): { matcher: Keywords; replacements?: readonly string[] } {
  const { keywords, rules, replacements } = readPatternFile(
    path,
    encodingOfLists(flags),
    isTable ? (text) => readTable(text, flags) : undefined,
    normalizes(flags),
  );
  const options = {
    match: flags.match ?? rules?.match ?? 'leftmost-longest',
    ignoreCase: flags.ignoreCase ?? rules?.ignoreCase,
    ...foldingSettingsOf(flags, rules),
    maxSize: rules ? Infinity : flags.maxSize,
  };
  return { matcher: aboutFile(displayName(path), () => new Keywords(keywords, options)), replacements };
}
