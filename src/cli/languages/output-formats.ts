/** Which format an output is in, and the writer of each. */
import { extname } from 'node:path';
import {
  type Drawable,
  type Positions,
  writeDot,
  writeGrammar,
  writeJflap,
  writeJflapGrammar,
  writeJson,
  writeMermaid,
  writeSvg,
  writeTable,
  writeTikz,
} from '../../formats/index.ts';
import type { Format, MachineFormat, OutputFlags, PictureFormat } from './machine-flags.ts';
import type { Placed } from './steps.ts';

const BY_EXTENSION: Readonly<Record<string, Format>> = {
  '.txt': 'table',
  '.csv': 'csv',
  '.tsv': 'tsv',
  '.md': 'markdown',
  '.json': 'json',
  '.jff': 'jflap',
  '.svg': 'svg',
  '.dot': 'dot',
  '.gv': 'dot',
  '.mmd': 'mermaid',
  '.mermaid': 'mermaid',
  '.tex': 'tikz',
  '.tikz': 'tikz',
};

export function isOneOf<F extends Format>(formats: readonly F[], format: Format | undefined): format is F {
  return formats.includes(format as F);
}

/** That of `--to`, else that of the output's extension, else the first of `formats`. */
export function chooseFormat<F extends Format>({ to, output = '' }: OutputFlags, formats: readonly F[]): F {
  const extension = extname(output).toLowerCase();
  const format = to ?? (extension === '' ? formats[0] : BY_EXTENSION[extension]);
  if (isOneOf(formats, format)) return format;
  throw new Error(
    `${output}: ${extension} names no format of this command; use --to with ${formats.join(', ')}`,
  );
}

export async function writePicture(
  drawable: Drawable,
  format: PictureFormat,
  { direction, labels, show, maxSize }: OutputFlags,
  positions?: Positions,
): Promise<string> {
  const look = { direction, labels, show };
  switch (format) {
    case 'svg':
      return writeSvg(drawable, { ...look, maxSize });
    case 'dot':
      return writeDot(drawable, look);
    case 'mermaid':
      return writeMermaid(drawable, look);
    case 'tikz':
      return writeTikz(drawable, { ...look, positions: direction ? undefined : positions });
  }
}

export function writeMachine({ machine, positions }: Placed, format: MachineFormat): string {
  if (format === 'json') return writeJson(machine, { positions });
  if (format === 'jflap') return writeJflap(machine, { positions });
  if (format === 'grammar') return writeGrammar(machine);
  if (format === 'left-grammar') return writeGrammar(machine, { linear: 'left' });
  if (format === 'jflap-grammar') return writeJflapGrammar(machine);
  return writeTable(machine, { style: format === 'table' ? 'text' : format });
}
