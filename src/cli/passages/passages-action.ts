/** `nerode passages`: the passages that files share with a source, found with a substring index. */
import type { Occurrence, SharedPassage, SuffixAutomaton } from '../../substrings/index.ts';
import { standardOutput } from '../io/output.ts';
import { isFolder } from '../io/paths.ts';
import { Progress } from '../io/progress.ts';
import { aboutFile, EXIT_NO } from '../io/report.ts';
import { printableName } from '../io/terminal.ts';
import { isIndexFile, nameOf, openIndex } from '../index/index-file.ts';
import { type Place, Places } from '../index/places.ts';
import { ResultPrinter } from '../index/printer.ts';
import { indexTexts, readTexts, type TextFile, type TextFlags } from '../index/texts.ts';

export interface PassagesFlags extends TextFlags {
  readonly minLength: number;
  readonly all?: boolean;
  readonly json?: boolean;
}

interface FilePlace extends Place {
  readonly file: string;
}

interface Passage extends FilePlace {
  readonly length: number;
  readonly source: FilePlace;
  readonly text: string;
}

function describePassage(passage: Passage): string {
  const where = ({ file, line, column }: FilePlace): string => `${printableName(file)}:${line}:${column}`;
  const heading = `${where(passage)}: ${passage.length} characters, also at ${where(passage.source)}`;
  return [heading, ...passage.text.replace(/\n$/, '').split('\n')].join('\n  | ');
}

/**
 * Leaves out each passage that its neighbours cover between them. Otherwise a rule of dashes that is longer
 * than the source's would be printed once for each extra dash.
 */
function fewestCovering(passages: readonly SharedPassage[]): SharedPassage[] {
  let covered = -1;
  return passages.filter(({ end }, place) => {
    if (place + 1 < passages.length && passages[place + 1].start <= covered) return false;
    covered = end;
    return true;
  });
}

/** Prints the passages that files share with an index, and keeps the line tables of its documents. */
class PassageReport {
  readonly printer: ResultPrinter;
  private readonly index: SuffixAutomaton;
  private readonly minLength: number;
  private readonly placesByDocument: Places[] = [];

  constructor(index: SuffixAutomaton, { minLength, json }: PassagesFlags) {
    this.index = index;
    this.minLength = minLength;
    this.printer = new ResultPrinter(json);
  }

  add({ name: file, text: whole }: TextFile): void {
    const found = this.index.sharedPassages(whole, this.minLength);
    if (found.length === 0) return;
    const places = new Places(whole);
    // The index measures in UTF-16 units, which may be two for a character.
    const long = found.filter(({ start, end }) => places.charactersBetween(start, end) >= this.minLength);
    for (const { start, end, source: hit } of fewestCovering(long)) {
      const passage: Passage = {
        file,
        ...places.at(start),
        length: places.charactersBetween(start, end),
        source: this.locate(hit),
        text: whole.slice(start, end),
      };
      this.printer.add(passage, describePassage(passage));
    }
  }

  private locate({ document, start }: Occurrence): FilePlace {
    const places = (this.placesByDocument[document] ??= new Places(this.index.documentText(document)));
    return { file: nameOf(this.index, document), ...places.at(start) };
  }
}

export function passages(first: string, others: string[], flags: PassagesFlags): void {
  if (others.length === 0 && !flags.all) {
    throw new Error('give a second file to compare with, or a folder and --all');
  }
  const isOneOfAll = flags.all && isFolder(first);
  const index = isIndexFile(first)
    ? openIndex(first, flags.maxLength).index
    : indexTexts(isOneOfAll ? [] : readTexts([first], flags), flags.maxLength);
  const report = new PassageReport(index, flags);
  const progress = new Progress('files compared:');
  let done = 0;
  try {
    for (const file of readTexts(isOneOfAll ? [first, ...others] : others, flags)) {
      progress.clear();
      report.add(file);
      report.printer.flush();
      if (standardOutput.isClosed) break;
      progress.update(++done);
      if (flags.all) aboutFile(file.name, () => index.addDocument(file.text, file.name));
    }
  } finally {
    progress.clear();
  }
  if (report.printer.count === 0) process.exitCode = EXIT_NO;
}
