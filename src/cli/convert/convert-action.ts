/** `nerode convert`: applies the steps that were asked for, and writes the result in another format. */
import type { Language } from '../../automata/index.ts';
import { writeJflapExpression } from '../../formats/index.ts';
import { writeOutput } from '../io/output.ts';
import { readLanguage } from '../languages/argument.ts';
import {
  EXPRESSION_FORMATS,
  type ExpressionFormat,
  MACHINE_FORMATS,
  type OutputFlags,
  PICTURE_FORMATS,
  type StepFlags,
} from '../languages/machine-flags.ts';
import { chooseFormat, isOneOf, writeMachine, writePicture } from '../languages/output-formats.ts';
import { applySteps } from '../languages/steps.ts';

export interface ConvertFlags extends StepFlags, OutputFlags {
  readonly json?: boolean;
  readonly maxLength?: number;
}

function writeExpression(
  language: Language,
  format: ExpressionFormat,
  { json, maxLength }: ConvertFlags,
): string {
  if (format === 'jflap-expression') return writeJflapExpression(language, { maxLength });
  if (format === 'textbook') {
    const source = language.toTextbook({ maxLength });
    return `${json ? JSON.stringify({ source }) : source}\n`;
  }
  const { source, flags } = language.toRegExp({ maxLength });
  return json ? `${JSON.stringify({ source, flags })}\n` : `/${source}/${flags}\n`;
}

export async function convert(source: string, flags: ConvertFlags): Promise<void> {
  const to = flags.to ?? (flags.json ? 'json' : undefined);
  const format = chooseFormat({ ...flags, to }, [
    ...MACHINE_FORMATS,
    ...EXPRESSION_FORMATS,
    ...PICTURE_FORMATS,
  ]);
  if (flags.json && !isOneOf(['json', 'regex', 'textbook'], format)) {
    throw new Error(`--json does not go with --to ${format}`);
  }
  const argument = readLanguage(source, flags);
  if (isOneOf(EXPRESSION_FORMATS, format)) {
    // Of all the steps, only this one changes the language.
    const language = flags.reverse ? argument.language.reverse() : argument.language;
    return writeOutput(flags.output, writeExpression(language, format, flags));
  }
  const placed = applySteps(argument, flags);
  const text = isOneOf(PICTURE_FORMATS, format)
    ? await writePicture(placed.machine, format, flags, placed.positions)
    : writeMachine(placed, format);
  writeOutput(flags.output, text);
}
