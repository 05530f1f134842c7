/** grep's flags, spelled and combined as GNU grep does. */
import { type Command, Option } from 'commander';
import { encodingOption, listEncodingOption, textEncodingOption } from '../io/encodings.ts';
import { collect, wholeNumber } from '../io/flag-values.ts';
import { addFoldingFlags, type FoldingFlags } from '../io/folding-flags.ts';
import { addVersionFlag } from '../io/version.ts';

type ColorWhen = 'always' | 'never' | 'auto';

export interface FileRule {
  readonly includes: boolean;
  readonly glob: string;
}

/** The flags as commander names them. A switch that was not given is `undefined`. */
export interface GrepFlags extends FoldingFlags {
  readonly regexp?: string[];
  readonly file?: string[];
  readonly fixedStrings?: true;
  readonly extendedRegexp?: true;
  readonly perlRegexp?: true;
  readonly syntax?: 'ecmascript' | 're2';
  readonly ignoreCase?: boolean;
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
  readonly label?: string;
  readonly null?: true;
  readonly afterContext?: number;
  readonly beforeContext?: number;
  readonly context?: number;
  readonly groupSeparator?: string | false;
  readonly colorWhen?: ColorWhen;
  readonly json?: true;
  readonly directories?: 'read' | 'recurse' | 'skip';
  readonly dereferenceRecursive?: true;
  /** `--include` and `--exclude`, in the order given. */
  readonly fileRules?: FileRule[];
  readonly excludeDir?: string[];
  readonly binaryFiles?: 'binary' | 'text' | 'without-match';
  readonly nullData?: true;
  readonly threads?: number;
}

const COLOR_VALUES: Readonly<Record<ColorWhen, readonly string[]>> = {
  always: ['always', 'yes', 'force'],
  never: ['never', 'no', 'none'],
  auto: ['auto', 'tty', 'if-tty'],
};

/** Adds a switch that shares a setting with others, of which the last one given wins. */
function addSetting<Name extends keyof GrepFlags>(
  command: Command,
  [flags, help]: readonly [flags: string, help?: string],
  name: Name,
  value: GrepFlags[Name],
): void {
  const option = new Option(flags, help).hideHelp(help === undefined);
  command.addOption(option).on(`option:${option.name()}`, () => command.setOptionValue(name, value));
}

function addPatternFlags(command: Command): void {
  const others = ['extendedRegexp', 'perlRegexp'];
  command
    .optionsGroup('Patterns:')
    .option('-e, --regexp <pattern>', 'a pattern; may be repeated', collect)
    .option('-f, --file <file>', 'a file with a pattern on each line, or a compiled matcher', collect)
    .addOption(new Option('-F, --fixed-strings', 'patterns are plain text').conflicts([...others, 'syntax']))
    .option('-E, --extended-regexp', 'patterns are JavaScript regexes (the default)')
    .addOption(
      new Option('-P, --perl-regexp', "patterns are in Perl's syntax").conflicts([
        'extendedRegexp',
        'syntax',
      ]),
    )
    .addOption(
      new Option('--syntax <name>', 're2 is the syntax of Go and RE2').choices(['ecmascript', 're2']),
    )
    .option('-i, --ignore-case', 'ignore case, in any script')
    .addOption(new Option('--no-ignore-case').hideHelp())
    .option('-w, --word-regexp', 'match whole words only')
    .option('-x, --line-regexp', 'match whole lines only')
    .option('-v, --invert-match', 'select the lines without a match')
    .option('--max-size <n>', 'the most instructions that a regex may expand to', wholeNumber(1));
  addFoldingFlags(command.optionsGroup('Accents and disguises, with -F:'));
}

function addOutputFlags(command: Command): void {
  command.optionsGroup('Output:').option('-c, --count', 'print the number of selected lines of each file');
  addSetting(
    command,
    ['-l, --files-with-matches', 'print the names of files with selected lines'],
    'listed',
    'name-if-any',
  );
  addSetting(
    command,
    ['-L, --files-without-match', 'print the names of the other files'],
    'listed',
    'name-if-none',
  );
  addSetting(command, ['--silent'], 'quiet', true);
  command
    .option('-q, --quiet', 'print nothing, and stop at the first selected line; or --silent')
    .option('-s, --no-messages', 'do not report files that cannot be read')
    .option('-m, --max-count <n>', 'stop a file after n selected lines', (text) =>
      /^-\d+$/.test(text) ? Infinity : wholeNumber(0)(text),
    )
    .option('-o, --only-matching', 'print each match on a line of its own')
    .option('-n, --line-number', 'print line numbers')
    .option('-b, --byte-offset', 'print byte offsets')
    .option('-H, --with-filename', 'print file names');
  addSetting(command, ['-h, --no-filename', 'do not print file names'], 'withFilename', false);
  command
    .option('--label <name>', 'what to call standard input')
    .option('-Z, --null', 'print a zero byte after each file name');
  // Each spelling is a switch of its own, because an optional value would swallow the pattern after --color.
  const help = 'color matches on a terminal (the default); or --color=always, --color=never';
  addSetting(command, ['--color', help], 'colorWhen', 'auto');
  for (const when of ['always', 'never', 'auto'] as const)
    addSetting(command, [`--color=${when}`], 'colorWhen', when);
  command
    .option('--json', 'print a JSON object for each result')
    .option('--line-buffered', 'changes nothing: results are always printed before grep waits for input')
    .optionsGroup('Context:')
    .option('-A, --after-context <n>', 'print n lines after each selected one', wholeNumber(0))
    .option('-B, --before-context <n>', 'print n lines before it', wholeNumber(0))
    .option('-C, --context <n>', 'print n lines on both sides; -2 is short for -C 2', wholeNumber(0))
    .option('--group-separator <text>', 'the line between groups of lines (default: --)')
    .option('--no-group-separator', 'print no such line');
}

function addInputFlags(command: Command): void {
  const addRule = (includes: boolean) => (glob: string) =>
    command.setOptionValue('fileRules', [...(command.getOptionValue('fileRules') ?? []), { includes, glob }]);
  command.optionsGroup('Input:');
  addSetting(
    command,
    ['-r, --recursive', 'search folders, or the working folder if none is named'],
    'directories',
    'recurse',
  );
  addSetting(command, ['-R, --dereference-recursive', 'the same, following links'], 'directories', 'recurse');
  command
    .addOption(
      new Option('-d, --directories <action>', 'what to do with a folder').choices([
        'read',
        'recurse',
        'skip',
      ]),
    )
    .option('--include <glob>', 'search only the files with such a name')
    .on('option:include', addRule(true))
    .option('--exclude <glob>', 'pass over the files with such a name')
    .on('option:exclude', addRule(false))
    .option('--exclude-dir <glob>', 'pass over the folders with such a name', collect)
    .addOption(
      new Option('--binary-files <type>', 'how to treat a file with a zero byte').choices([
        'binary',
        'text',
        'without-match',
      ]),
    );
  addSetting(command, ['-a, --text', 'treat binary files as text'], 'binaryFiles', 'text');
  addSetting(command, ['-I', 'pass over binary files'], 'binaryFiles', 'without-match');
  command
    .option('-z, --null-data', 'lines end in a zero byte, not a line feed')
    .addOption(encodingOption())
    .addOption(listEncodingOption())
    .addOption(textEncodingOption())
    .option(
      '-j, --threads <n>',
      'search on at most n threads (default: one for each core, up to 8)',
      wholeNumber(1),
    );
}

function plainColor(word: string): string {
  const [, value = 'auto'] = word.toLowerCase().split('=');
  const when = Object.entries(COLOR_VALUES).find(([, values]) => values.includes(value))?.[0];
  if (when === undefined) throw new Error(`${word}: it must be always, never or auto`);
  return `--color=${when}`;
}

/** Rewrites what commander cannot read: `-2` and `-n12`, which are numbers of lines, and the spellings of `--color`. */
function respell(words: readonly string[], options: readonly Option[]): string[] {
  const takesValue = (flag: string): boolean =>
    options.some(({ short, long, required }) => required && (short === flag || long === flag));
  const plain: string[] = [];
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    if (word === '--') return plain.concat(words.slice(i));
    if (/^-[^-]/.test(word)) {
      for (const { 0: flag, index } of word.slice(1).matchAll(/\d+|[^]/gu)) {
        plain.push(/^\d/.test(flag) ? `--context=${flag}` : `-${flag}`);
        if (!takesValue(`-${flag}`)) continue;
        const value = word.slice(index + 2) || words[++i];
        if (value !== undefined) plain.push(value);
        break;
      }
    } else {
      plain.push(/^--colou?r(?:=|$)/.test(word) ? plainColor(word) : word);
      if (takesValue(word) && i + 1 < words.length) plain.push(words[++i]);
    }
  }
  return plain;
}

export function addFlags(command: Command): void {
  addPatternFlags(command);
  addOutputFlags(command);
  addInputFlags(command);
  addVersionFlag(command.optionsGroup('Help:')).helpOption('--help', 'show this help');
  const parse = command.parseOptions.bind(command);
  command.parseOptions = (words) => parse(respell(words, command.options));
}
