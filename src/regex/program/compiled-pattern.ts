/** A pattern that is known to be valid and within its limits. Every engine starts from this. */
import { LimitError, UnsupportedError } from '../../core/errors.ts';
import { parseWithBackreferences } from '../../syntax/ecmascript.ts';
import type { Expression, FullPattern, Pattern } from '../../syntax/expression.ts';
import { checkWithoutParsing } from '../../syntax/precheck.ts';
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

/** What only parsing can tell. */
interface Parsed {
  readonly tree: FullPattern;
  readonly size: number;
  readonly isHuge: boolean;
  readonly isRegular: boolean;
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
  readonly unicode: boolean;
  readonly global: boolean;
  readonly sticky: boolean;
  readonly hasIndices: boolean;
  /** Parsing waits for the first use, where it is sure to succeed. */
  private parsed: Parsed | undefined;
  private widened: Expression | undefined;

  constructor(
    source: string,
    flags: string,
    settings: Settings,
    tree?: FullPattern,
    budget: StepBudget = new StepBudget(settings.maxSteps),
  ) {
    const { maxSize, maxSteps } = settings;
    const checked = tree ? undefined : checkWithoutParsing(source, flags, maxSize, maxSteps !== undefined);
    this.source = source;
    this.flags = flags;
    this.escapedSource = checked?.source ?? escapeSource(source);
    this.literal = `/${this.escapedSource}/${flags}`;
    this.settings = settings;
    this.budget = budget;
    this.unicode = tree?.unicode ?? (flags.includes('u') || flags.includes('v'));
    this.global = flags.includes('g');
    this.sticky = flags.includes('y');
    this.hasIndices = flags.includes('d');
    if (checked === undefined) this.parse(tree);
    budget.patternCount++;
  }

  get tree(): FullPattern {
    return (this.parsed ?? this.parse()).tree;
  }

  /** At least the number of instructions that it compiles to. */
  get size(): number {
    return (this.parsed ?? this.parse()).size;
  }

  /** Whether automata can run it. If not, it has a backreference or huge counts, which only `maxSteps` admits. */
  get isRegular(): boolean {
    return (this.parsed ?? this.parse()).isRegular;
  }

  get groupCount(): number {
    return this.tree.groupCount;
  }

  get groupNames(): ReadonlyMap<string, readonly number[]> {
    return this.tree.groupNames;
  }

  /** The pattern's expression if it is regular, and otherwise one that matches in more places. */
  get expression(): Expression {
    const { expression } = this.tree;
    return this.isRegular
      ? (expression as Expression)
      : (this.widened ??= widen(expression, this.parsed!.isHuge));
  }

  private parse(tree = parseWithBackreferences(this.source, this.flags, this.settings.maxSize)): Parsed {
    const { maxSize, maxSteps } = this.settings;
    const { backreferenceAt } = tree;
    if (backreferenceAt !== undefined && maxSteps === undefined) {
      const reason = 'no finite automaton can match one, but the option maxSteps allows it';
      throw new UnsupportedError('backreference', backreferenceAt, reason);
    }
    const size = programSize(tree.expression);
    if (size > maxSize) {
      const problem = `the pattern expands to too many instructions${maxSteps ? '' : ' to run without maxSteps'}`;
      throw new LimitError(problem, maxSize, 'maxSize');
    }
    const isHuge =
      maxSteps !== undefined &&
      size > Math.min(DEFAULT_MAX_SIZE, SMALL_PROGRAM + maxSteps / STEPS_PER_INSTRUCTION);
    this.parsed = { tree, size, isHuge, isRegular: backreferenceAt === undefined && !isHuge };
    return this.parsed;
  }
}
