/**
 * The files of the built command line, which is CommonJS. Only its entries keep their names: commands/*.js,
 * *.lazy.js and *.worker.js. `createRequire` and URLs are avoided, since loading them slows every start.
 */
import { join } from 'node:path';

/** The path of a file, given from dist/cli. Whichever file of the build this code ends up in lies one folder deep. */
export function buildFile(path: string): string {
  return join(import.meta.dirname, '..', path);
}

export function loadBuildFile<Exports>(path: string): Exports {
  return module.require(buildFile(path)) as Exports;
}
