/** What grep needs of an engine. */
export type { LineMatcher, VisitMatch } from '../../../internal.ts';

export interface Span {
  readonly start: number;
  readonly end: number;
}
