/** The engines for the lines that the line table cannot judge, and for placing matches. */
export { LineDecoder, UnionMatcher } from '../../../internal.ts';
