/** Checks each pattern in turn. One that is malformed or undecided is reported, and the others are still checked. */
import { ArgumentError, Language, LimitError, UnsupportedError } from '../../index.ts';
import { amount, normalizeFlags, showText, translateRe2 } from '../../internal.ts';
import { checkRegex, NerodeError, type RegexReport } from '../../redos/index.ts';
import { print, printJson } from '../io/output.ts';
import { describeError, EXIT_NO, reportError, warn } from '../io/report.ts';
import { placeOf, readRuleFile, type Rule, ruleOfArgument } from './rules.ts';
import { verdictJson, verdictText } from './verdict.ts';

const LONGEST_QUOTE = 60;
/** An anchor that has a quote, a slash or a space on its outer side. */
const WRAPPED_ANCHOR = /["'`/ ]\^|\$["'`/ ]/;
const MOST_STATES = 5000;

export interface CheckFlags {
  readonly file?: readonly string[];
  readonly flags?: string;
  readonly syntax?: string;
  readonly allowPolynomial?: boolean;
  readonly maxWork?: number;
  readonly encoding?: string;
  readonly json?: boolean;
}

function gatherRules(
  patterns: readonly string[],
  { file: files = [], flags = '', syntax, encoding }: CheckFlags,
): Rule[] {
  if (patterns.length + files.length === 0)
    throw new ArgumentError('give a pattern, or a file of them with -f');
  normalizeFlags(flags);
  const fromFiles = files.flatMap((path) => {
    try {
      return readRuleFile(path, { flags, syntax }, encoding);
    } catch (error) {
      reportError(error);
      return [];
    }
  });
  return [...patterns.map((text) => ruleOfArgument(text, { flags, syntax })), ...fromFiles];
}

/** Quotes or code around an anchored pattern make it match nothing, and so make it safe. */
function seemsWrapped({ source, flags }: Rule): boolean {
  if (!WRAPPED_ANCHOR.test(source)) return false;
  try {
    return Language.containing(source, { flags, maxStates: MOST_STATES }).isEmpty();
  } catch (error) {
    if (error instanceof LimitError || error instanceof UnsupportedError) return false;
    throw error;
  }
}

function checkRule(given: Rule, { syntax, maxWork, json }: CheckFlags): RegexReport | undefined {
  let rule = given;
  const quote = `/${showText(rule.source.slice(0, LONGEST_QUOTE))}${rule.source.length > LONGEST_QUOTE ? '…' : '/'}`;
  try {
    if (syntax === 're2') rule = { ...given, ...translateRe2(given.source, given.flags) };
    const report = checkRegex(rule.source, rule.flags, { maxWork });
    if (seemsWrapped(rule))
      warn(
        `${placeOf(rule) ?? quote}: warning: it matches no text; remove any quotes or code around the pattern`,
      );
    if (json) printJson(verdictJson(rule, report));
    else print(verdictText(rule, report));
    return report;
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof NerodeError)) throw error;
    // The message of a syntax error quotes the pattern itself.
    reportError(error, placeOf(rule) ?? (error instanceof SyntaxError ? undefined : quote));
    if (json) printJson({ ...rule, error: { name: error.name, message: describeError(error) } });
    return undefined;
  }
}

export function runCheck(patterns: readonly string[], flags: CheckFlags): void {
  const growths = gatherRules(patterns, flags).map((rule) => checkRule(rule, flags)?.growth);
  if (growths.includes('exponential') || (growths.includes('polynomial') && !flags.allowPolynomial)) {
    process.exitCode ||= EXIT_NO;
  }
  if (flags.json || growths.length < 2) return;
  const names = { linear: 'safe', polynomial: 'polynomial', exponential: 'exponential', none: 'not checked' };
  const tallies = Object.entries(names).flatMap(([growth, name]) => {
    const { length } = growths.filter((found) => (found ?? 'none') === growth);
    return length === 0 ? [] : [`${length.toLocaleString('en-US')} ${name}`];
  });
  print(`${amount(growths.length, 'pattern')}: ${tallies.join(', ')}\n`);
}
