/** Writes the verdict on one pattern, for a person or as JSON. */
import { amount, describeGrowth, showText } from '../../internal.ts';
import type { RegexReport, SourceSpan } from '../../redos/index.ts';
import { escapeControls } from '../io/terminal.ts';
import { placeOf, type Rule } from './rules.ts';

const BILLION = 1e9;
/** A longer pattern is shown in rows of this many characters, and only the rows that have a competing part. */
const ROW_WIDTH = 100;
const MOST_ROWS = 6;

/** The characters that a terminal draws two columns wide. */
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/u;

interface Row {
  text: string;
  marks: string;
}

/** The pattern as a literal, with carets below the spans. */
function rowsOf({ source, flags }: Rule, spans: readonly SourceSpan[]): Row[] {
  const rows: Row[] = [{ text: '/', marks: ' ' }];
  let offset = 0;
  for (const char of source) {
    if (rows.at(-1)!.marks.length >= ROW_WIDTH) rows.push({ text: '…', marks: ' ' });
    const row = rows.at(-1)!;
    const shown = showText(char);
    const isMarked = spans.some(({ start, end }) => start < offset + char.length && offset < end);
    row.text += shown;
    row.marks += (isMarked ? '^' : ' ').repeat(shown !== char ? shown.length : WIDE.test(char) ? 2 : 1);
    offset += char.length;
  }
  for (const row of rows) row.text += row === rows.at(-1) ? `/${flags}` : '…';
  return rows;
}

export function verdictText(rule: Rule, report: RegexReport): string {
  const place = placeOf(rule);
  const lead = place === undefined ? '' : `${escapeControls(place)}: `;
  if (report.safe) return `${lead}safe: ${rowsOf(rule, [])[0].text}\n`;
  const marked = rowsOf(rule, report.spans).filter(({ marks }) => marks.includes('^'));
  const size = report.sizeFor(BILLION);
  const lines = [
    ...marked.slice(0, MOST_ROWS).flatMap(({ text, marks }) => [text, marks.trimEnd()]),
    ...(marked.length > MOST_ROWS ? [`and ${amount(marked.length - MOST_ROWS, 'more row')}`] : []),
    `attack: ${report.attackExpression(size?.n ?? 1000)}`,
    ...(size === undefined ? [] : [`a billion steps at about ${amount(size.length, 'character')}`]),
  ];
  return `${lead}not safe: ${describeGrowth(report)}\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

export function verdictJson(rule: Rule, report: RegexReport): object {
  if (report.safe) return { ...rule, ...report };
  const size = report.sizeFor(BILLION);
  return {
    ...rule,
    ...report,
    attack: report.attackExpression(size?.n ?? 1000),
    lengthAtBillionSteps: size?.length,
  };
}
