/** What `checkRegex` returns. */
import { checkInteger, checkLimit } from '../core/arguments.ts';
import { LimitError } from '../core/errors.ts';
import type { SourceSpan } from '../syntax/spans.ts';
import { type Attack, expressionOf, lengthOf, textOf } from './attack.ts';
import type { Finding } from './find-attack.ts';
import type { StepCounter } from './step-counter.ts';

/** The most steps that are counted for one text, unless the caller asks for more. */
const COUNTED_STEPS = 2_000_000;
const LONGEST_COUNTED = 100_000;
/** Below the longest string of any runtime. */
const LONGEST_ATTACK = 2 ** 28;

/** A proof that the steps of a search are at most a fixed multiple of the text's length. */
export interface SafeReport {
  readonly safe: true;
  readonly growth: 'linear';
  readonly degree?: undefined;
  readonly spans?: undefined;
  readonly attack?: undefined;
}

/** A pattern that some text makes slow, with that text. */
export interface UnsafeReport {
  readonly safe: false;
  readonly growth: 'polynomial' | 'exponential';
  /** For polynomial growth: a text of n characters can take about n to this power steps. */
  readonly degree: number | undefined;
  /** Whether counted repeats end the growth in the long run, though only at a cost that is too high. */
  readonly bounded: boolean;
  /** The parts of the source that compete for the same text, in order. */
  readonly spans: readonly SourceSpan[];
  /** A text that makes `RegExp` slow, with each pumped part repeated `n` times. */
  attack(n: number): string;
  /** That text as a JavaScript expression, such as `' '.repeat(n) + '!'`. Without `n`, it uses a variable `n`. */
  attackExpression(n?: number): string;
  /** The steps that a plain backtracker takes on `attack(n)`, or `Infinity` past `maxSteps` (two million). */
  steps(n: number, maxSteps?: number): number;
  /**
   * About which `n` makes the attack take this many steps, and the length of that text. It is extrapolated from
   * the steps on shorter texts. `undefined` if they stop growing before that, or the text would be too long.
   */
  sizeFor(steps: number): { n: number; length: number } | undefined;
}

export type RegexReport = SafeReport | UnsafeReport;

export function reportOf(finding: Finding | undefined, counter: StepCounter): RegexReport {
  if (finding === undefined) return { safe: true, growth: 'linear' };
  const { degree, attack, spans, isBounded } = finding;
  const text = (n: number): string => {
    if (lengthOf(attack, checkInteger('n', n)) <= LONGEST_ATTACK) return textOf(attack, n);
    throw new LimitError('the attack has too many characters', LONGEST_ATTACK);
  };
  const data = {
    safe: false,
    growth: degree === Infinity ? 'exponential' : 'polynomial',
    degree: degree === Infinity ? undefined : degree,
    bounded: isBounded,
    spans: spans.map(({ start, end }) => ({ start, end })),
  };
  const methods: Pick<UnsafeReport, 'attack' | 'attackExpression' | 'steps' | 'sizeFor'> = {
    attack: text,
    attackExpression: (n) => expressionOf(attack, n === undefined ? 'n' : checkInteger('n', n)),
    steps: (n, maxSteps = COUNTED_STEPS) => counter.count(text(n), checkLimit('maxSteps', maxSteps)),
    sizeFor: (steps) => {
      const n = repeatsFor(finding, counter, checkInteger('steps', steps, 1));
      return lengthOf(attack, n) <= LONGEST_ATTACK ? { n, length: lengthOf(attack, n) } : undefined;
    },
  };
  // The methods are not enumerable, so that a report can be compared, cloned and printed as plain data.
  for (const [name, value] of Object.entries(methods)) Object.defineProperty(data, name, { value });
  return data as unknown as UnsafeReport;
}

/** Counts ever longer attacks, and continues the line through the last two on the scale that makes them straight. */
function repeatsFor({ attack, degree, isBounded }: Finding, counter: StepCounter, steps: number): number {
  const points = countedPoints(
    attack,
    counter,
    degree === Infinity ? 1.2 : 2,
    Math.min(steps, COUNTED_STEPS),
  );
  if (points.length < 2) return points.length + 1;
  const [[n0, steps0], [n1, steps1]] = points.slice(-2);
  if (steps1 <= steps0) return Infinity;
  const power = isBounded ? Math.max(1, Math.log(steps1 / steps0) / Math.log(n1 / n0)) : degree;
  const scale = degree === Infinity && power > 2 ? Math.log : (value: number): number => value ** (1 / power);
  return Math.ceil(n1 + ((n1 - n0) * (scale(steps) - scale(steps1))) / (scale(steps1) - scale(steps0)));
}

function countedPoints(
  attack: Attack,
  counter: StepCounter,
  ratio: number,
  maxSteps: number,
): [n: number, steps: number][] {
  const points: [number, number][] = [];
  for (let n = 1; lengthOf(attack, n) <= LONGEST_COUNTED; n = Math.ceil(n * ratio)) {
    const steps = counter.count(textOf(attack, n), maxSteps);
    if (steps === Infinity) break;
    points.push([n, steps]);
  }
  return points;
}
