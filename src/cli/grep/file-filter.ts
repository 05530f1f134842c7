/**
 * `--include`, `--exclude` and `--exclude-dir`. Their globs are those of `fnmatch`, as in GNU grep. The glob packages
 * on npm read another language, in which parentheses group and `*` stops at a slash.
 */
import type { WalkOptions } from '../io/paths.ts';
import type { GrepFlags } from './flags.ts';
import { POSIX_CLASSES } from './patterns/extended-dialect.ts';

type NameTest = (name: string, isOperand: boolean) => boolean;

// eslint-disable-next-line nerode/no-redos -- quadratic in the unclosed brackets of the user's own glob
const GLOB_TOKEN = /\*+|\[([!^]?)(\]?(?:\[:[a-z]+:\]|\\.|[^\]\\])*)(?<!\[[!^]?)\]|\\?./gsu;
const CLASS_ITEM = /\[:([a-z]+):\]|\\?(.)(?:-\\?(.))?/gsu;

function spell(char: string): string {
  return `\\u{${char.codePointAt(0)!.toString(16)}}`;
}

function translateItem(_: string, name: string | undefined, first: string, last: string = first): string {
  if (name !== undefined) return POSIX_CLASSES.get(name) ?? '';
  return first.codePointAt(0)! > last.codePointAt(0)! ? '' : `${spell(first)}-${spell(last)}`;
}

function translateToken(token: string, negation: string | undefined, items: string): string {
  if (negation !== undefined) return `[${negation && '^'}${items.replace(CLASS_ITEM, translateItem)}]`;
  if (token.startsWith('*')) return '.*';
  return token === '?' ? '.' : spell([...token].at(-1)!);
}

/** The first place of each piece between two stars will do, so each is made atomic, and no name takes exponential time. */
function translateGlob(glob: string): string {
  const [first, ...pieces] = glob.replace(GLOB_TOKEN, translateToken).split('.*');
  const last = pieces.pop();
  const middle = pieces.map((piece, i) => `(?=(.*?${piece}))\\${i + 1}`).join('');
  return last === undefined ? first : `${first}${middle}.*${last}`;
}

/** An entry of a folder is judged by its name. An operand matches if it does as a whole, or from any slash on. */
export function globTest(glob: string): NameTest {
  const whole = new RegExp(`^${translateGlob(glob)}$`, 'su');
  return (name, isOperand) =>
    whole.test(name) ||
    (isOperand && [...name.matchAll(/\/(?!\/)/g)].some(({ index }) => whole.test(name.slice(index + 1))));
}

export function fileFilters(flags: GrepFlags): Pick<WalkOptions, 'skipsFile' | 'skipsFolder'> {
  const rules = (flags.fileRules ?? []).map(({ includes, glob }) => ({ includes, matches: globTest(glob) }));
  const folders = (flags.excludeDir ?? []).map((glob) => globTest(glob.replace(/(?<=[^/])\/+$/, '')));
  // The last rule that matches decides. If none does, the answer is the opposite of the first rule's.
  const skipsFile: NameTest = (name, isOperand) =>
    !(rules.findLast(({ matches }) => matches(name, isOperand))?.includes ?? !rules[0].includes);
  return {
    skipsFile: rules.length > 0 ? skipsFile : undefined,
    skipsFolder: (name, isOperand) => folders.some((matches) => matches(name, isOperand)),
  };
}
