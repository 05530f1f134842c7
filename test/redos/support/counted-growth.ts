/** Sets a verdict against the steps that the plain backtracker takes. */
import { checkRegex } from '../../../src/redos/index.ts';
import { StepCounter } from '../../../src/redos/step-counter.ts';
import { parseWithBackreferences } from '../../../src/syntax/ecmascript.ts';
import { textsUpTo } from '../../regex/support/small-patterns.ts';

const MOST_STEPS = 1_000_000;
const LETTERS = 'ab ';
const ENDS = textsUpTo(1, LETTERS);
const PUMPS = textsUpTo(2, LETTERS).slice(1);
const SHORT_TEXTS = textsUpTo(5, LETTERS);

export function counterOf(source, flags, maxSteps = MOST_STEPS) {
  const counter = new StepCounter(parseWithBackreferences(source, flags), flags);
  return (text) => counter.count(text, maxSteps);
}

/** The steps on a pumped text are in the end a polynomial for each remainder of n, so differences show its degree. */
function difference(stepsAt, order, stride) {
  let values = Array.from({ length: order + 1 }, (_, i) => stepsAt(stride * (i + 1)));
  while (values.length > 1) values = values.slice(1).map((value, i) => value - values[i]);
  return values[0];
}

/** Whether the steps outgrow the degree. Long periods and counted repeats need the second look at longer texts. */
function outgrows(stepsAt, degree) {
  if (difference(stepsAt, degree + 1, 6) === 0) return false;
  const [short, long] = [stepsAt(240), stepsAt(480)];
  return long === Infinity ? degree === 1 : long > short * 2 ** (degree + 0.5);
}

function* families(steps, degree) {
  for (const pump of PUMPS) for (const before of ENDS) for (const after of ENDS) yield [before, pump, after];
  // Every piece of the most costly short text is a pump too.
  const costs = SHORT_TEXTS.map(steps);
  const worst = SHORT_TEXTS[costs.indexOf(Math.max(...costs))];
  for (let end = 1; end <= worst.length; end++) {
    for (let start = 0; start < end; start++)
      yield [worst.slice(0, start), worst.slice(start, end), worst.slice(end)];
  }
  if (degree < 2) return;
  for (const first of LETTERS)
    for (const second of LETTERS) for (const after of ENDS) yield ['', first, '', second, after];
}

/** What is wrong with the report on a pattern, if anything. */
export function faultOf(source, flags, report = checkRegex(source, flags)) {
  const steps = counterOf(source, flags);
  const degree = report.safe ? 1 : (report.degree ?? Infinity);
  if (!report.safe) {
    const stepsAt = (n) => steps(report.attack(n));
    const isSlow =
      degree > 3 || report.bounded
        ? stepsAt(report.bounded ? 3000 : 300) === Infinity
        : [6, 24].some((stride) => !(difference(stepsAt, degree, stride) <= 0));
    if (!isSlow) return `the attack ${report.attackExpression()} does not reach degree ${degree}`;
    if (!report.spans.every(({ start, end }) => start >= 0 && start < end && end <= source.length))
      return 'a span is wrong';
  }
  if (degree > 3 || report.bounded) return undefined;
  for (const parts of families(steps, degree)) {
    const stepsAt = (n) => steps(parts.map((part, i) => (i % 2 === 1 ? part.repeat(n) : part)).join(''));
    if (outgrows(stepsAt, degree)) return `${JSON.stringify(parts)} outgrows degree ${degree}`;
  }
  return undefined;
}

const ATOMS = ['a', 'a', 'a', 'b', 'b', ' ', '.', '[ab]', '[^a]'];
const QUANTIFIERS = ['*', '*', '*', '+', '+', '?', '{2}', '{0,2}', '{2,}'];

/** A pattern over three letters with many loops, so that many are ambiguous. */
export function loopyPattern(random, { longCounts = false, backreferences = false } = {}) {
  let groups = 0;
  const quantifiers = longCounts ? [...QUANTIFIERS, '{0,8}', '{7}', '{1,9}', '{7,}'] : QUANTIFIERS;
  const term = (depth) => {
    if (random.chance(10)) return random.pick(['^', '$', '$', '\\b', '\\B']);
    if (depth > 0 && random.chance(14)) return `(?${random.pick(['=', '!', '<=', '<!'])}${union(depth - 1)})`;
    if (backreferences && depth > 0 && random.chance(8)) {
      const group = ++groups;
      return `(?=(${union(depth - 1)}))\\${group}`;
    }
    let atom = random.pick(ATOMS);
    if (backreferences && groups > 0 && random.chance(30)) atom = `\\${1 + random.below(groups)}`;
    else if (depth > 0 && random.chance(40)) atom = (groups++, `(${union(depth - 1)})`);
    return atom + (random.chance(50) ? random.pick(quantifiers) + (random.chance(25) ? '?' : '') : '');
  };
  const union = (depth) =>
    random
      .list(1, random.chance(35) ? 2 : 1, () =>
        random.list(random.chance(8) ? 0 : 1, 3, () => term(depth)).join(''),
      )
      .join('|');
  const source = (random.chance(35) ? '^' : '') + union(1 + random.below(2));
  return { source, flags: random.pick(['', '', '', 'g', 'g', 'y', 'gy']) };
}
