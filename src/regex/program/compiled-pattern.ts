/** A pattern that is known to be valid and within its limits. Every engine starts from this. */
import { LimitError, UnsupportedError } from '../../core/errors.ts';
import { parseWithBackreferences } from '../../syntax/ecmascript.ts';
import type { Expression, FullPattern, Pattern } from '../../syntax/expression.ts';
import { DEFAULT_MAX_SIZE, type Settings } from '../options.ts';
import { programSize } from './size.ts';
import { StepBudget } from './step-budget.ts';
import { widen } from './widen.ts';

/** Compiling takes this many steps for each instruction. A program of the smallest size fits any budget. */
const STEPS_PER_INSTRUCTION = 40;
const SMALL_PROGRAM = 10_000;

const LINE_BREAKS: Record<string, string> = { '\n': 'n', '\r': 'r', '\u2028': 'u2028', '\u2029': 'u2029' };
const NEEDS_ESCAPE = ['/', '\n', '\r', '\u2028', '\u2029'];

/** A pattern as `RegExp.prototype.source` gives it: fit to stand between two slashes on one line. */
function escapeSource(source: string): string {
  if (source !== '' && !NEEDS_ESCAPE.some((char) => source.includes(char))) return source;
  let escaped = '';
  let inClass = false;
  let afterBackslash = false;
  for (const char of source) {
    const lineBreak = LINE_BREAKS[char] as string | undefined;
    if (!afterBackslash) {
      if (lineBreak !== undefined || (char === '/' && !inClass)) escaped += '\\';
      else if (char === '[' || char === ']') inClass = char === '[';
    }
    escaped += lineBreak ?? char;
    afterBackslash = !afterBackslash && char === '\\';
  }
  return escaped || '(?:)';
}

export class CompiledPattern implements Pattern {
  /** Empty if the tree was not read from a source. */
  readonly source: string;
  readonly flags: string;
  /** As the `source` and the `toString` of a `RegExp`. */
  readonly escapedSource: string;
  readonly literal: string;
  readonly settings: Settings;
  readonly budget: StepBudget;
  readonly tree: FullPattern;
  /** Whether automata can run it. If not, it has a backreference or huge counts, which only `maxSteps` admits. */
  readonly isRegular: boolean;
  readonly unicode: boolean;
  readonly global: boolean;
  readonly sticky: boolean;
  readonly hasIndices: boolean;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, readonly number[]>;
  /** At least the number of instructions that it compiles to. */
  readonly size: number;
  private readonly isHuge: boolean;
  private widened: Expression | undefined;

  constructor(
    source: string,
    flags: string,
    settings: Settings,
    tree: FullPattern = parseWithBackreferences(source, flags, settings.maxSize),
    budget: StepBudget = new StepBudget(settings.maxSteps),
  ) {
    const { maxSize, maxSteps } = settings;
    const { backreferenceAt } = tree;
    if (backreferenceAt !== undefined && maxSteps === undefined) {
      const reason = 'no finite automaton can match one, but the option maxSteps allows it';
      throw new UnsupportedError('backreference', backreferenceAt, reason);
    }
    this.size = programSize(tree.expression);
    if (this.size > maxSize) {
      const problem = `the pattern expands to too many instructions${maxSteps ? '' : ' to run without maxSteps'}`;
      throw new LimitError(problem, maxSize, 'maxSize');
    }
    this.isHuge =
      maxSteps !== undefined &&
      this.size > Math.min(DEFAULT_MAX_SIZE, SMALL_PROGRAM + maxSteps / STEPS_PER_INSTRUCTION);
    this.isRegular = backreferenceAt === undefined && !this.isHuge;
    this.source = source;
    this.flags = flags;
    this.escapedSource = escapeSource(source);
    this.literal = `/${this.escapedSource}/${flags}`;
    this.settings = settings;
    this.budget = budget;
    this.tree = tree;
    this.unicode = tree.unicode;
    this.global = flags.includes('g');
    this.sticky = flags.includes('y');
    this.hasIndices = flags.includes('d');
    this.groupCount = tree.groupCount;
    this.groupNames = tree.groupNames;
    budget.patternCount++;
  }

  /** The pattern's expression if it is regular, and otherwise one that matches in more places. */
  get expression(): Expression {
    const { expression } = this.tree;
    return this.isRegular ? (expression as Expression) : (this.widened ??= widen(expression, this.isHuge));
  }
}
