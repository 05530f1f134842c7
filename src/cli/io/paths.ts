import { type Dirent, readdirSync, statSync } from 'node:fs';

/** A file to search, or a folder that could not be listed. */
export interface Found {
  readonly path: string;
  readonly error?: unknown;
}

export function isFolder(path: string): boolean {
  try {
    return path !== '-' && statSync(path).isDirectory();
  } catch {
    // Opening the path reports the cause.
    return false;
  }
}

/** Depth first and by name. As in `grep -r`, links, devices and pipes inside a folder are passed over. */
function* walk(prefix: string): Generator<Found> {
  let entries: Dirent[];
  try {
    entries = readdirSync(prefix || '.', { withFileTypes: true });
  } catch (error) {
    yield { path: prefix.slice(0, -1) || '.', error };
    return;
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = prefix + entry.name;
    if (entry.isDirectory()) yield* walk(`${path}/`);
    else if (entry.isFile()) yield { path: path === '-' ? './-' : path };
  }
}

/** The files that the operands name. Without any: the working folder if recursive, or else standard input. */
export function* findFiles(operands: readonly string[], recursive: boolean): Generator<Found> {
  if (operands.length === 0) yield* recursive ? walk('') : [{ path: '-' }];
  for (const path of operands)
    yield* recursive && isFolder(path) ? walk(path.replace(/\/*$/, '/')) : [{ path }];
}
