import { type Command, Option } from 'commander';
import { wholeNumber } from '../io/flag-values.ts';
import { encodingOption } from '../io/input.ts';

type ColorWhen = 'always' | 'never' | 'auto';

/** The flags as commander names them. A switch that was not given is `undefined`. */
export interface GrepFlags {
  readonly regexp?: string[];
  readonly file?: string[];
  readonly fixedStrings?: true;
  readonly extendedRegexp?: true;
  readonly ignoreCase?: true;
  readonly wordRegexp?: true;
  readonly lineRegexp?: true;
  readonly invertMatch?: true;
  readonly maxSize?: number;
  readonly count?: true;
  readonly listed?: 'name-if-any' | 'name-if-none';
  readonly quiet?: true;
  readonly messages: boolean;
  readonly maxCount?: number;
  readonly onlyMatching?: true;
  readonly lineNumber?: true;
  readonly byteOffset?: true;
  readonly withFilename?: boolean;
  readonly afterContext?: number;
  readonly beforeContext?: number;
  readonly context?: number;
  readonly colorWhen?: ColorWhen;
  readonly json?: true;
  readonly recursive?: true;
  readonly text?: true;
  readonly I?: true;
  readonly encoding?: string;
  readonly threads?: number;
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function addFlags(command: Command): void {
  /** A switch that shares a setting with others, of which the last one given wins. */
  const setting = <Name extends keyof GrepFlags>(
    option: Option,
    name: Name,
    value: GrepFlags[Name],
  ): void => {
    command.addOption(option).on(`option:${option.name()}`, () => command.setOptionValue(name, value));
  };

  command
    .optionsGroup('Patterns:')
    .option('-e, --regexp <pattern>', 'a pattern; may be repeated', collect)
    .option('-f, --file <file>', 'a file with a pattern on each line, or a compiled matcher', collect)
    .addOption(new Option('-F, --fixed-strings', 'patterns are plain text').conflicts('extendedRegexp'))
    .option('-E, --extended-regexp', 'patterns are JavaScript regexes (the default)')
    .option('-i, --ignore-case', 'ignore case, in any script')
    .option('-w, --word-regexp', 'match whole words only')
    .option('-x, --line-regexp', 'match whole lines only')
    .option('-v, --invert-match', 'select the lines without a match')
    .option('--max-size <n>', 'the most instructions that a regex may expand to', wholeNumber(1))
    .optionsGroup('Output:')
    .option('-c, --count', 'print the number of selected lines of each file');
  setting(
    new Option('-l, --files-with-matches', 'print the names of files with selected lines'),
    'listed',
    'name-if-any',
  );
  setting(
    new Option('-L, --files-without-match', 'print the names of the other files'),
    'listed',
    'name-if-none',
  );
  command
    .option('-q, --quiet', 'print nothing, and stop at the first selected line')
    .option('-s, --no-messages', 'do not report files that cannot be read')
    .option('-m, --max-count <n>', 'stop a file after n selected lines', (text) =>
      /^-\d+$/.test(text) ? Infinity : wholeNumber(0)(text),
    )
    .option('-o, --only-matching', 'print each match on a line of its own')
    .option('-n, --line-number', 'print line numbers')
    .option('-b, --byte-offset', 'print byte offsets')
    .option('-H, --with-filename', 'print file names');
  setting(new Option('-h, --no-filename', 'do not print file names'), 'withFilename', false);
  command
    .option('-A, --after-context <n>', 'print n lines after each selected one', wholeNumber(0))
    .option('-B, --before-context <n>', 'print n lines before it', wholeNumber(0))
    .option('-C, --context <n>', 'print n lines on both sides', wholeNumber(0));
  // Each spelling is a switch of its own, because an optional value would swallow the pattern after --color.
  for (const name of ['color', 'colour']) {
    const help = 'color matches on a terminal (the default); or --color=always, --color=never';
    setting(new Option(`--${name}`, help).hideHelp(name === 'colour'), 'colorWhen', 'auto');
    for (const when of ['always', 'never', 'auto'] as const) {
      setting(new Option(`--${name}=${when}`).hideHelp(), 'colorWhen', when);
    }
  }
  command
    .option('--json', 'print a JSON object for each result')
    .optionsGroup('Input:')
    .option('-r, --recursive', 'search folders, or the working folder if none is named')
    .option('-a, --text', 'treat binary files as text')
    .option('-I', 'pass over binary files')
    .addOption(encodingOption())
    .option(
      '-j, --threads <n>',
      'search on at most n threads (default: one for each core, up to 8)',
      wholeNumber(1),
    )
    .helpOption('--help', 'show this help');
}
