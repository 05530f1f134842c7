/** Nearly every file name is also a valid regex, so one with a slip in it must be caught before it is parsed. */
import { readdirSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, parse } from 'node:path';
import { withRawBytes } from '../io/raw-names.ts';

const KNOWN_EXTENSION = /(?<!\\)\.(?:jff|jflap|json|csv|tsv|txt|md|xml|dot|xlsx?)$/i;
/** Made of nothing but what names and folders are made of. */
const PLAIN_PATH = /^[\p{L}\p{N}\p{M}_ ./~@#,=:-]+$/u;
const ANY_EXTENSION = /[^./]\.[A-Za-z][A-Za-z\d]{1,4}$/;
const PATH_START = /^(?:\.\.?|~)\//;

/** `undefined` if there is no such file, whatever the reason: a pattern may be too long for a name, for one. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(withRawBytes(path));
  } catch {
    return undefined;
  }
}

/** A file that differs only by its extension, or by case. */
function namesakeOf(path: string): string | undefined {
  const wanted = basename(path).toLowerCase();
  try {
    return readdirSync(dirname(path)).find(
      (name) =>
        name.toLowerCase() === wanted || (KNOWN_EXTENSION.test(name) && parse(name).name === basename(path)),
    );
  } catch {
    return undefined;
  }
}

function isInFolder(path: string): boolean {
  const folder = dirname(path);
  return !['.', '/'].includes(folder) && statOf(folder)?.isDirectory() === true;
}

/** Throws if an argument that names no file seems meant to. */
export function refuseMissingFile(argument: string): void {
  const isPlain = PLAIN_PATH.test(argument);
  const namesake = isPlain ? namesakeOf(argument) : undefined;
  const seemsPath =
    KNOWN_EXTENSION.test(argument) ||
    namesake !== undefined ||
    (isPlain && (PATH_START.test(argument) || isInFolder(argument) || ANY_EXTENSION.test(argument)));
  if (!seemsPath) return;
  const hint = namesake === undefined ? '' : `did you mean ${namesake}? `;
  throw new Error(`${argument}: No such file (${hint}for a pattern, write 'regex:${argument}')`);
}
