/**
 * The build of the command line puts this in the place of core/standard-decoder.ts. The tables of the legacy
 * encodings are larger than all the rest that grep loads, so they are loaded only for a file that needs them.
 */
import { createRequire } from 'node:module';

type Decoders = typeof import('./decoder.lazy.ts');

export function standardDecoder(label: string, fatal: boolean): TextDecoder {
  // Whichever file of the build this code ends up in lies one folder deep.
  return (createRequire(import.meta.url)('../io/decoder.lazy.js') as Decoders).standardDecoder(label, fatal);
}
