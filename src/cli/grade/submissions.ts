/** Finds the files to grade. */
import { join, relative, sep } from 'node:path';
import { listFolder, realPath } from '../io/raw-names.ts';
import { aboutFile } from '../io/report.ts';
import { statOf } from '../languages/file-names.ts';

export interface Submission {
  readonly path: string;
  /** What it is called in the report. */
  readonly name: string;
}

/** What file managers, archivers and editors leave behind. */
const LITTER = /^(?:\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i;

/** So that `student2` comes before `student10`, on every machine. */
const byName = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

function realPathOf(path: string): string | undefined {
  return statOf(path) && realPath(path);
}

/**
 * Links are followed, since a student who is missing from the report is worse than one who is in it twice. For the
 * same reason a folder that cannot be listed, or is empty, is given as if it were a file, and gets a row.
 */
function filesIn(path: string, ancestors: readonly string[]): string[] {
  if (!statOf(path)?.isDirectory()) return [path];
  const real = realPath(path);
  // A link back up would take in all that lies beside the class, and perhaps the whole disk.
  if (ancestors.some((ancestor) => join(ancestor, sep).startsWith(join(real, sep)))) return [];
  try {
    const names = listFolder(path)
      .map(({ name }) => name)
      .filter((name) => !LITTER.test(name));
    if (names.length === 0) return [path];
    return names.sort(byName).flatMap((name) => filesIn(join(path, name), [...ancestors, real]));
  } catch {
    return [path];
  }
}

/** The files in the operands and their folders, but for `excluded`: the reference and the report. */
export function findSubmissions(operands: readonly string[], excluded: readonly string[]): Submission[] {
  const skipped = new Set(excluded.flatMap((path) => realPathOf(path) ?? []));
  const submissions = operands.flatMap((operand): Submission[] => {
    // A slip in the command is an error, not a failed submission.
    aboutFile(operand, () => realPath(operand));
    if (!statOf(operand)?.isDirectory()) return [{ path: operand, name: operand }];
    return filesIn(operand, [])
      .filter((path) => path !== operand && !skipped.has(realPathOf(path) ?? path))
      .map((path) => ({ path, name: operands.length === 1 ? relative(operand, path) : path }));
  });
  if (submissions.length === 0) throw new Error(`${operands.join(', ')}: there are no files to grade`);
  return submissions;
}
