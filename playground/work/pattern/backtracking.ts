/** Whether a regex can make RegExp slow, with the steps that its attack takes at each length. */
import { Regex } from 'nerode/regex';
import { checkRegex, type RegexReport, type SourceSpan, type UnsafeReport } from 'nerode/redos';
import type { Source } from '../source.ts';

const PLOTTED_STEPS = 1_000_000;
const POINTS = 16;
const BILLION = 1e9;
const LARGEST_SIZE = 1 << 17;

export interface StepCount {
  readonly length: number;
  readonly steps: number;
}

export interface Backtracking {
  readonly growth: RegexReport['growth'];
  readonly degree: number | undefined;
  readonly spans: readonly SourceSpan[];
  readonly attack?: AttackPlot;
}

export interface AttackPlot {
  readonly expression: string;
  /** The length at which it takes about a billion steps. */
  readonly billionAt: number | undefined;
  readonly counts: readonly StepCount[];
  /** The most steps that `Regex` takes for each character, if it takes the pattern. */
  readonly regexSize: number | undefined;
}

/** The size of the pattern's program, which is the least `maxSize` that lets it in. */
function regexSizeOf({ text, flags }: Source): number | undefined {
  const fits = (maxSize: number): boolean => Regex.supports(text, flags, { maxSize });
  if (!fits(LARGEST_SIZE)) return undefined;
  let [tooSmall, enough] = [0, LARGEST_SIZE];
  while (enough - tooSmall > 1) {
    const middle = (tooSmall + enough) >> 1;
    if (fits(middle)) enough = middle;
    else tooSmall = middle;
  }
  return enough;
}

function countsOf(report: UnsafeReport): StepCount[] {
  const last = report.sizeFor(PLOTTED_STEPS)?.n ?? POINTS;
  const repeats = new Set(Array.from({ length: POINTS + 1 }, (_, i) => Math.round((last * i) / POINTS)));
  const counts: StepCount[] = [];
  for (const n of repeats) {
    const steps = report.steps(n, 10 * PLOTTED_STEPS);
    if (steps === Infinity) break;
    counts.push({ length: report.attack(n).length, steps });
  }
  return counts;
}

/** `undefined` for a malformed pattern, which the field reports. Throws for one that cannot be decided. */
export function backtracking(source: Source): Backtracking | undefined {
  let report: RegexReport;
  try {
    report = checkRegex(source.text, source.flags);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
  const { growth, degree, spans = [] } = report;
  if (report.safe) return { growth, degree, spans };
  const attack = {
    expression: report.attackExpression(),
    billionAt: report.sizeFor(BILLION)?.length,
    counts: countsOf(report),
    regexSize: regexSizeOf(source),
  };
  return { growth, degree, spans, attack };
}
