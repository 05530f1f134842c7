/** The engine for lists of rules whose union would overflow the line table. */
export { SetMatcher } from '../../../internal.ts';
