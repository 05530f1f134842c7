/**
 * The build of the command line puts this in the place of core/standard-decoder.ts. The tables of the legacy
 * encodings are larger than all the rest that grep loads, so they are loaded only for a file that needs them.
 */
import { loadBuildFile } from './build-files.ts';

type Decoders = typeof import('./decoder.lazy.ts');

export function standardDecoder(label: string, fatal: boolean): TextDecoder {
  return loadBuildFile<Decoders>('io/decoder.lazy.js').standardDecoder(label, fatal);
}
