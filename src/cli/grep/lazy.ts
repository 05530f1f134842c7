/** Loads code in the middle of a search, which cannot wait for `import()`. */
import { createRequire } from 'node:module';

interface LazyModules {
  prefilters: typeof import('./prefilters.lazy.ts');
  'keyword-engines': typeof import('./keyword-engines.lazy.ts');
  'regex-engines': typeof import('./regex-engines.lazy.ts');
  'set-engine': typeof import('./set-engine.lazy.ts');
  dialects: typeof import('./dialects.lazy.ts');
}

/**
 * Loads a part that short searches do without, in the middle of one. Each `*.lazy.ts` is an entry of the build, and
 * whichever file this code ends up in lies one folder deep beside them.
 */
export function load<Name extends keyof LazyModules>(name: Name): LazyModules[Name] {
  return createRequire(import.meta.url)(`../grep/${name}.lazy.js`) as LazyModules[Name];
}
