/** Sets that leave a prefilter little or nothing to save, so that the cost of the call itself shows. */
import { withGapsOnly } from './line-patterns.ts';
import { below, pick } from './random.ts';
import { userAgent, userAgentPatterns } from './user-agents.ts';

const THINGS = ['users', 'orders', 'files', 'teams', 'posts', 'tags', 'carts', 'items', 'keys', 'jobs'];
const LEVELS = ['INFO', 'INFO', 'INFO', 'DEBUG', 'WARN', 'ERROR'];
const ENDINGS = ['ok', 'ok', 'from cache', 'after a retry', 'timeout', 'connection refused'];

const list = <Item>(length: number, make: () => Item): Item[] => Array.from({ length }, make);
const path = (): string => `/${pick(THINGS)}${pick(['', `/${below(1e5)}`, `/${below(1e5)}/edit`])}`;
const logLine = (): string =>
  `${10 + below(14)}:${10 + below(50)} ${pick(LEVELS)} GET ${path()} took ${below(900)}ms: ${pick(ENDINGS)}`;

export function hardCases(): [name: string, patterns: RegExp[], texts: string[]][] {
  const [paths, lines] = [list(2000, path), list(2000, logLine)];
  const pages = list(100, () => list(100, logLine).join('\n'));
  const routes = THINGS.flatMap((thing) =>
    ['', '/(\\d+)', '/(\\d+)/edit'].map((rest) => new RegExp(`^/${thing}${rest}$`)),
  );
  const faults = [/\bERROR\b/, /timeout|refused/i, /took \d{4,}ms/];
  const rare = THINGS.flatMap((thing) =>
    ['lost', 'stale', 'bad', 'no', 'locked'].map((word) => new RegExp(`${word} ${thing}\\b`)),
  );
  const fields = [/^\d+:/, /[A-Z]{4,}/, /GET|PUT/, / \/\w+/, /took/, /(\d+)ms/, /: \w/, /:\d\d /];
  return [
    ['one pattern', faults.slice(0, 1), lines],
    ['three patterns', faults, lines],
    ['six patterns', [...faults, ...rare.slice(0, 3)], lines],
    ['three routes', routes.slice(0, 3), paths],
    ['thirty routes', routes, paths],
    ['the first matches at once', [fields[0], ...rare], lines],
    ['the third matches', [...rare.slice(0, 2), fields[2], ...rare.slice(2)], lines],
    ['all match', fields, lines],
    ['no words', list(12, withGapsOnly), lines],
    ['operating systems', userAgentPatterns('OS'), list(2000, userAgent)],
    ['three patterns, 5 KB', faults, pages],
    ['the first matches at once, 5 KB', [fields[0], ...rare], pages],
    ['all match, 5 KB', fields, pages],
  ];
}
