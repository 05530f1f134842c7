/** WordNet as a plain file: 31 MB of English that does not repeat. Debian has it, gzipped, in `dict-wn`. */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

const SOURCE = process.env.NERODE_WORDNET ?? '/usr/share/dictd/wn.dict.dz';

/** A new folder, which is removed when the process ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'nerode-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return folder;
}

/** The path of the unpacked text. If WordNet is missing, says that `what` is skipped. */
export function unpackWordNet(what: string): string | undefined {
  if (!existsSync(SOURCE)) {
    console.log(`Skipped, no WordNet (install dict-wn, or set NERODE_WORDNET to its wn.dict.dz): ${what}.`);
    return undefined;
  }
  const path = join(temporaryFolder(), 'wordnet.txt');
  writeFileSync(path, gunzipSync(readFileSync(SOURCE)));
  return path;
}
