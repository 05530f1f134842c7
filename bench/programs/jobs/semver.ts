/** Picks the best version for each range. */
import semver from 'semver';

export const run = (requests: [range: string, versions: string[]][]): unknown =>
  requests.map(([range, versions]) => [
    semver.validRange(range),
    semver.maxSatisfying(versions, range),
    semver.coerce(range)?.version,
  ]);
