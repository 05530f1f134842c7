/** The syntaxes that only a flag asks for. */
export { translateRe2 } from '../../../internal.ts';
export { fromPerlSyntax } from '../patterns/perl-dialect.ts';
