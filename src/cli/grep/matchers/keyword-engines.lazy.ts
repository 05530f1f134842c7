/** The engine for the lines and keyword lists that the line table cannot take. */
export { AutomatonMatcher } from '../../../internal.ts';
