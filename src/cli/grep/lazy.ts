/** Loads code in the middle of a search, which cannot wait for `import()`. */
import { loadBuildFile } from '../io/build-files.ts';

interface LazyModules {
  prefilters: typeof import('./matchers/prefilters.lazy.ts');
  'keyword-engines': typeof import('./matchers/keyword-engines.lazy.ts');
  'regex-engines': typeof import('./matchers/regex-engines.lazy.ts');
  'set-engine': typeof import('./matchers/set-engine.lazy.ts');
  dialects: typeof import('./matchers/dialects.lazy.ts');
}

/** Loads a part that short searches do without. Each `*.lazy.ts` is an entry of the build. */
export function load<Name extends keyof LazyModules>(name: Name): LazyModules[Name] {
  return loadBuildFile(`grep/matchers/${name}.lazy.js`);
}
