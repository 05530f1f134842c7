/** The words in which the command line and the lint rule state a verdict. */
import type { UnsafeReport } from './report.ts';

/** As in "polynomial growth of degree 2". */
export function describeGrowth({ growth, degree, bounded }: UnsafeReport): string {
  const name = degree === undefined ? `${growth} growth` : `${growth} growth of degree ${degree}`;
  return bounded ? `${name}, up to a bound that is too high` : name;
}
