import { Linter, RuleTester } from 'eslint';
import typescript from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import nerode from '../../src/eslint/index.ts';

RuleTester.describe = describe;
RuleTester.it = it;

const { raw } = String;

/** A case whose report covers the code between « and ». */
function reported(marked, messageId, rest = {}) {
  const placeOf = (before) => {
    const lines = before.replace('«', '').split(/\r?\n/);
    return [lines.length, lines.at(-1).length + 1];
  };
  const [line, column] = placeOf(marked.split('«')[0]);
  const [endLine, endColumn] = placeOf(marked.split('»')[0]);
  return {
    code: marked.replace(/[«»]/g, ''),
    errors: [{ messageId, line, column, endLine, endColumn }],
    ...rest,
  };
}

const inTypeScript = { languageOptions: { parser: typescript.parser } };
const doubling = Array.from({ length: 60 }, (_, i) => `const a${i + 1} = a${i} + a${i};`).join('');

new RuleTester().run('no-redos', nerode.rules['no-redos'], {
  valid: [
    raw`/^\w+([-+.]\w+)*$/.test(x)`,
    '/(a+)+/',
    'text.match(/a.*b|a/)',
    "new RegExp('(a+)+')",
    "new RegExp(/a+$/, 'y')",
    { code: raw`/\s+$/`, options: [{ allowPolynomial: true }] },
    { code: raw`/^(a+)\1*b/`, options: [{ allowUndecided: true }] },
    // RegExp never runs these.
    'new Regex(/(a+)+$/)',
    'new nerode.Regex(/(a+)+$/, "g")',
    "new Regex(new RegExp('(a+)+$'))",
    'Regex.supports(/(a+)+$/)',
    'new RegexSet([/(a+)+$/, /a+$/])',
    "import { Regex as Linear } from 'nerode/regex'; new Linear(/(a+)+$/)",
    "import { Language } from 'nerode'; Language.of(/(a+)+$/)",
    '/(a+)+$/.source',
    'const rule = /(a+)+$/; new Regex(rule); log(rule.source)',
    { code: 'new Regex(/(a+)+$/ as RegExp)', ...inTypeScript },
    // These are not constant, not RegExp, or not well formed.
    'new RegExp(pattern)',
    'new RegExp()',
    'new RegExp(...parts)',
    'new RegExp(`(a+)+${end}`)',
    "new RegExp('(a+)+$', flags)",
    "let source = '(a+)+$'; source = 'a'; new RegExp(source)",
    "const { source } = '(a+)+$'; new RegExp(source)",
    "function f(RegExp) { return new RegExp('(a+)+$'); }",
    "new RegExp('(a+')",
    "new RegExp('(a+)+$', 'no')",
    'new RegExp(null, 1n)',
    'var a = b + a, b = a; new RegExp(a)',
    `const a0 = 'a'; ${doubling} new RegExp(a60)`,
  ],
  invalid: [
    reported('/^x«(a+)+»$/', 'exponential'),
    reported(raw`text.replace(/«\s+»$/, '')`, 'polynomial'),
    reported('text.split(/a«.*b|a»/)', 'polynomial'),
    reported('text.split(/«a+»$/y)', 'polynomial'),
    reported('/«a*a*»b/y', 'polynomial'),
    reported('/^«(a+)+»$/', 'exponential', { options: [{ allowPolynomial: true }] }),
    reported(raw`new RegExp('\x5e\u{1F600}\\.«(\\d+)+»$')`, 'exponential'),
    reported("RegExp('^x\\\r\n«(a+)+»$')", 'exponential'),
    reported("new globalThis.RegExp('^(«a|A»)+$', 'i')", 'exponential'),
    reported("new RegExp(/^(«a|A»)+$/, 'i')", 'exponential'),
    reported('new RegExp(/^«(a+)+»$/, flags)', 'exponential'),
    reported("new RegExp('^«(a+)+»$', undefined)", 'exponential'),
    reported('new RegExp(String.raw`^\\.«(\\d+)+»$`)', 'exponential'),
    reported("new RegExp('^x' +\n  '«(a+)+»$')", 'exponential'),
    reported("const word = 'a+'; new RegExp(`^«(${word}){1,${30}}»$`)", 'exponential'),
    reported("const source = '^(a+)+$'; new RegExp(«source»)", 'exponential'),
    reported("new RegExp('^' + /«(a+)+»/.source + '$')", 'exponential'),
    reported("new RegExp('^«(a+)+»$' as string)", 'exponential', inTypeScript),
    reported('new RegExp(`^${"x"}«(a+)+»$`)', 'exponential', inTypeScript),
    reported('const rule = /«a+»$/; new Regex(rule); rule.test(text)', 'polynomial'),
    reported('export const rule = /«a+»$/; new Regex(rule)', 'polynomial'),
    reported('new Regex(text.replace(/«a+»$/, ""))', 'polynomial'),
    reported(raw`/«^(a+)\1*b»/`, 'undecided'),
    reported('/«^(a+)+$»/', 'undecided', { options: [{ maxWork: 10 }] }),
  ],
});

it('has a configuration that turns the rule on', () => {
  const messages = new Linter().verify(raw`/\s+$/`, [nerode.configs.recommended]);
  expect(messages).toMatchObject([
    {
      ruleId: 'nerode/no-redos',
      severity: 2,
      message:
        "This regex can backtrack with polynomial growth of degree 2. An attack is ' '.repeat(n) + 'a'.",
    },
  ]);
});
