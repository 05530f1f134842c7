/** `nerode draw`: writes a picture of a machine, or of a structure that is built from words. */
import { diagramOf, type Drawable } from '../../formats/index.ts';
import { Keywords, Trie } from '../../keywords/index.ts';
import {
  CompactDawg,
  PalindromicTree,
  SubsequenceAutomaton,
  SuffixAutomaton,
  SuffixTree,
  SuffixTrie,
} from '../../substrings/index.ts';
import { writeOutput } from '../io/output.ts';
import { readLanguage } from '../languages/argument.ts';
import {
  type OutputFlags,
  PICTURE_FORMATS,
  type StepFlags,
  type Structure,
} from '../languages/machine-flags.ts';
import { chooseFormat, writePicture } from '../languages/output-formats.ts';
import { applySteps } from '../languages/steps.ts';

export interface DrawFlags extends StepFlags, OutputFlags {
  readonly as?: Structure;
  readonly json?: boolean;
}

const OF_ONE_TEXT = {
  'suffix-tree': SuffixTree,
  'suffix-trie': SuffixTrie,
  'compact-dawg': CompactDawg,
  'subsequence-automaton': SubsequenceAutomaton,
  'palindromic-tree': PalindromicTree,
} as const;

function build(structure: Structure, operands: string[]): Drawable {
  if (structure === 'trie') return new Trie(operands);
  if (structure === 'keywords') return new Keywords(operands);
  if (structure === 'suffix-automaton') return new SuffixAutomaton(operands);
  if (operands.length > 1) throw new Error(`--as ${structure} takes one text, not ${operands.length}`);
  return new OF_ONE_TEXT[structure](operands[0]);
}

export async function draw(operands: string[], flags: DrawFlags): Promise<void> {
  if (flags.as === undefined && operands.length > 1) {
    throw new Error('draw takes one language; for a list of words, add --as trie or --as keywords');
  }
  const format = flags.json ? undefined : chooseFormat(flags, PICTURE_FORMATS);
  const { machine, positions } = flags.as
    ? { machine: build(flags.as, operands), positions: undefined }
    : applySteps(readLanguage(operands[0], flags), flags);
  const text = format
    ? await writePicture(machine, format, flags, positions)
    : `${JSON.stringify(diagramOf(machine, { labels: flags.labels, show: flags.show }))}\n`;
  writeOutput(flags.output, text);
}
