/** Turns dropped files into text that can be edited and put in a link. */
import { decodeText, readAutomaton, writeTable } from 'nerode/formats';
import { LIMITS, type Source } from './source.ts';
import { type Warning, warningsOf } from './warnings.ts';

export interface Opening {
  readonly file: File;
  /** Whether the JFLAP label `a,b` is a or b, and not a word of three characters. */
  readonly splitCommas?: boolean;
}

/** A machine becomes a transition table, and JFLAP's expression a textbook one. */
export async function readMachineFile({
  file,
  splitCommas,
}: Opening): Promise<{ source: Source; warnings: Warning[] }> {
  const bytes = await bytesOf(file);
  const { automaton, expression, warnings } = readAutomaton(bytes, { ...LIMITS, splitCommas });
  const source: Source =
    expression === undefined
      ? { notation: 'machine', text: writeTable(automaton).trimEnd(), flags: '' }
      : { notation: 'textbook', text: expression, flags: '' };
  return {
    source,
    warnings: warningsOf(warnings, () => readAutomaton(bytes, { ...LIMITS, splitCommas: true })),
  };
}

/** Line ends become `\n`, as they do in any text box. */
export async function readTextFile({ file }: Opening): Promise<string> {
  const text = decodeText(await bytesOf(file));
  if (text.includes('\0')) throw new Error('this is a binary file, not text');
  return text.replace(/\r\n?/g, '\n');
}

async function bytesOf(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}
