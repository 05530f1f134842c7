import { createRequire } from 'node:module';

interface LazyModules {
  filter: typeof import('./filter.lazy.ts');
  'fixed-matcher': typeof import('./fixed-matcher.lazy.ts');
  'regex-matcher': typeof import('./regex-matcher.lazy.ts');
}

/**
 * Loads a part that short searches do without, in the middle of one. Each `*.lazy.ts` is an entry of the build, and
 * whichever file this code ends up in lies one folder deep beside them.
 */
export function load<Name extends keyof LazyModules>(name: Name): LazyModules[Name] {
  return createRequire(import.meta.url)(`../grep/${name}.lazy.js`) as LazyModules[Name];
}
