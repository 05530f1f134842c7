/** An ESLint plugin with one rule, which reports the regexes that some text makes slow. */
import type { Linter, Rule } from 'eslint';
import { noRedos } from './no-redos.ts';

export interface NerodePlugin {
  readonly meta: { readonly name: string };
  readonly rules: { readonly 'no-redos': Rule.RuleModule };
  /** `recommended` registers the plugin as `nerode`, and makes the rule an error. */
  readonly configs: { readonly recommended: Linter.Config };
}

const recommended: Linter.Config = { name: 'nerode/recommended', rules: { 'nerode/no-redos': 'error' } };
const plugin: NerodePlugin = {
  meta: { name: 'nerode' },
  rules: { 'no-redos': noRedos },
  configs: { recommended },
};
recommended.plugins = { nerode: plugin };

export default plugin;
