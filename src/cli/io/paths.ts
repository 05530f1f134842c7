/** Finds the files that operands name, in folders too. */
import { type BigIntStats, type Dirent, statSync } from 'node:fs';
import { listFolder, withRawBytes } from './raw-names.ts';

/** A file to read, or a folder that could not be listed. */
export interface Found {
  readonly path: string;
  /** Whether it is no regular file, so that opening or reading it may take any time. */
  readonly mayWait?: boolean;
  readonly error?: unknown;
  /** Why a folder is left out, where that is no error. */
  readonly warning?: string;
}

export interface WalkOptions {
  readonly recursive: boolean;
  /** Whether links inside folders are followed. Those among the operands always are. */
  readonly followsLinks?: boolean;
  /** Each gets the name of an entry in a folder, or a whole operand. */
  readonly skipsFile?: ((name: string, isOperand: boolean) => boolean) | undefined;
  readonly skipsFolder?: ((name: string, isOperand: boolean) => boolean) | undefined;
}

/** The option of `stat` that keeps all 64 bits of an inode number. */
export const EXACT = { bigint: true } as const;

export function isSameFile(a: BigIntStats, b: BigIntStats): boolean {
  return a.ino === b.ino && a.dev === b.dev;
}

export function statOrNothing(path: string): BigIntStats | undefined {
  try {
    return path === '-' ? undefined : statSync(withRawBytes(path), EXACT);
  } catch {
    // Opening the path reports the cause.
    return undefined;
  }
}

export function isFolder(path: string): boolean {
  return statOrNothing(path)?.isDirectory() ?? false;
}

/** Depth first and by name. As in `grep -r`, devices and pipes inside a folder are passed over. */
function* walk(prefix: string, options: WalkOptions, above: readonly BigIntStats[]): Generator<Found> {
  const folder = prefix.slice(0, -1) || prefix || '.';
  let entries: Dirent[];
  try {
    if (options.followsLinks) {
      const stats = statSync(withRawBytes(folder), EXACT);
      if (above.some((other) => isSameFile(other, stats)))
        return yield { path: folder, warning: 'warning: recursive directory loop' };
      above = [...above, stats];
    }
    entries = listFolder(folder);
  } catch (error) {
    return yield { path: folder, error };
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = prefix === '' && entry.name === '-' ? './-' : prefix + entry.name;
    const kind = options.followsLinks && entry.isSymbolicLink() ? statOrNothing(path) : entry;
    if (kind?.isDirectory()) {
      if (!options.skipsFolder?.(entry.name, false)) yield* walk(`${path}/`, options, above);
    } else if ((kind?.isFile() ?? true) && !options.skipsFile?.(entry.name, false)) {
      yield { path };
    }
  }
}

/** Without operands: the working folder if recursive, or else standard input. */
export function* findFiles(operands: readonly string[], options: WalkOptions): Generator<Found> {
  if (operands.length === 0)
    yield* options.recursive ? walk('', options, []) : [{ path: '-', mayWait: true }];
  for (const path of operands) {
    const stats = statOrNothing(path);
    if (stats && (stats.isDirectory() ? options.skipsFolder : options.skipsFile)?.(path, true)) continue;
    if (options.recursive && stats?.isDirectory()) yield* walk(path.replace(/(?<!\/)\/*$/, '/'), options, []);
    else yield { path, mayWait: !stats?.isFile() };
  }
}
