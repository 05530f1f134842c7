/**
 * What the options mean for single characters. Keywords and texts are folded by the same two steps:
 *
 * 1. `normalize` and `ignoreAccents` rewrite a character together with its marks (see normalizer.ts).
 * 2. Aliases and case give each remaining character its *letter*, and `skip` takes some out (see folded-text.ts).
 *
 * Word boundaries are judged between the steps, so that `cat!` is a whole word even where `!` stands for `i`.
 * The Unicode data is the runtime's own.
 */
import { describeValue } from '../../core/arguments.ts';
import { simpleFolding } from '../../core/case-folding.ts';
import { MAX_UNIT } from '../../core/char-set.ts';
import { IntList } from '../../core/containers/int-list.ts';
import { ArgumentError } from '../../core/errors.ts';
import { groupBy } from '../../core/group-by.ts';
import { codePointAt } from '../../core/string-access.ts';
import { isSurrogate, widthOf } from '../../core/utf16.ts';
import type { Rules, KeywordSettings } from '../options.ts';

/** The letter of a character that `skip` names. */
export const SKIPPED = -2;

/** What step 1 does with a character that it cannot simply swap for another of the same length. */
export const RESIZED = -1;
export const IGNORABLE = -2;
/** It belongs to the character before it. */
export const MARK = -3;
/** A variation selector: it belongs to the character before it, and is not compared. */
export const IGNORABLE_MARK = -4;
/** A letter that may compose with the one before it, as a Hangul vowel does with a consonant. */
export const COMPOSING = -5;

export const ASCII_END = 0x80;
const MOST_CACHED_CLUSTERS = 1 << 14;

const STARTS_WITH_MARK = /^\p{M}/u;
const STARTS_COMPOSING = /^[\u1161-\u11c2\u{16d67}]/u;
const DEFAULT_IGNORABLE = /\p{DI}/u;
const MARKED_CHARACTERS = /(\P{M}?)(\p{M}+)/gu;
const ACCENTED_SCRIPTS = /[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}]/u;
const SPACE_OR_DIGIT = /^[\s\d]?$/;
const DIACRITICS = /[\u0300-\u036f]/g;
/** Letters with a stroke, and the dotless ones, have no decomposition. */
const STROKED = 'ØøĐđĦħŁłŦŧƗɨƵƶǤǥɃƀıȷ';
const UNSTROKED = 'OoDdHhLlTtIiZzGgBbij';

function isOneCharacter(text: string): boolean {
  return text !== '' && text.length === widthOf(codePointAt(text, 0));
}

/** Full case folding, up to the simple kind. The dotless i equals `I` only in Turkic text. */
function foldCase(text: string): string {
  return text.replace(/[^ı]/gu, (char) => char.toLowerCase().toUpperCase().toLowerCase());
}

export class Folding {
  readonly settings: KeywordSettings;
  /** Whether step 1 does anything. */
  readonly normalizes: boolean;
  /** Whether step 2 moves characters. If it only swaps one unit for another, the alphabet does it for free. */
  readonly squeezes: boolean;
  /** The rules for an automaton of folded keywords that finds every hit, and perhaps more. */
  readonly rules: Rules;
  /** Whether such an automaton, on the text as it stands, finds exactly the hits. */
  readonly isPlain: boolean;
  private readonly aliases = new Map<number, number>();
  private readonly skipped: ReadonlySet<number>;
  /** `formOf` each character that has been met, or else 0. */
  private readonly forms = new IntList();
  /** Likewise `letterOf`, plus one. */
  private readonly letters = new IntList();
  private readonly clusters = new Map<string, string>();

  constructor(settings: KeywordSettings) {
    const { ignoreCase, wholeWord, skip, allow } = (this.settings = settings);
    this.normalizes = settings.normalize || settings.ignoreAccents;
    this.skipped = new Set(Array.from(skip, (char) => codePointAt(char, 0)));
    this.readAliases();
    const aliased = [...this.aliases].flat();
    this.squeezes = skip !== '' || settings.ignoreRepeats || aliased.some((char) => char > MAX_UNIT);

    // An automaton sees boundaries only between classes, and an alias may put `@` in the class of `a`.
    const seesWords = wholeWord === true && !this.squeezes && aliased.length === 0;
    const variants = aliased.length === 0 || this.squeezes ? undefined : this.variantsAmong(aliased);
    this.rules = {
      match: 'overlapping',
      ignoreCase: ignoreCase && !this.squeezes,
      wholeWord: seesWords,
      variants,
    };
    this.isPlain = !this.normalizes && !this.squeezes && allow.length === 0 && seesWords === wholeWord;
  }

  /** Step 1 for a character outside ASCII: the one that it becomes, or a negative constant of this file. */
  formOf(char: number): number {
    return this.forms.get(char) || this.findForm(char);
  }

  /** Step 1 for a character and its marks. */
  foldCluster(cluster: string): string {
    let folded = this.clusters.get(cluster);
    if (folded === undefined) {
      if (this.clusters.size === MOST_CACHED_CLUSTERS) this.clusters.clear();
      this.clusters.set(cluster, (folded = this.rewrite(cluster)));
    }
    return folded;
  }

  /** Whether a `COMPOSING` character merges into the cluster before it. */
  composes(cluster: string, char: string): boolean {
    return this.foldCluster(cluster + char) !== this.foldCluster(cluster) + this.foldCluster(char);
  }

  /** Step 2: one of the characters that equal `char`, the same for all of them, or `SKIPPED`. */
  letterOf(char: number): number {
    return (this.letters.get(char) || this.findLetter(char)) - 1;
  }

  private readAliases(): void {
    const entries = Object.entries(this.settings.aliases);
    // All keys must be known before a target is folded, since a target may be a key itself.
    for (const [key] of entries) this.aliases.set(codePointAt(key, 0), 0);
    for (const [key, target] of entries) {
      const folded = this.normalizes ? this.rewrite(target) : target;
      if (!isOneCharacter(folded) || (this.normalizes && this.formOf(codePointAt(folded, 0)) === IGNORABLE)) {
        throw new ArgumentError(
          `the alias ${describeValue(key)} stands for ${describeValue(target)}, which does not fold to one character`,
        );
      }
      this.aliases.set(codePointAt(key, 0), codePointAt(folded, 0));
    }
  }

  private caseVariants(char: number): readonly number[] {
    return this.settings.ignoreCase ? simpleFolding().variants(char) : [char];
  }

  /**
   * The form in which an option names `char`: as it is, or else in its usual lower or upper case. So an alias for
   * `v` covers `V`, but one for the long `ſ` leaves `s` alone.
   */
  private nameIn(option: { has(char: number): boolean }, char: number): number | undefined {
    if (option.has(char)) return char;
    const variants = this.caseVariants(char);
    if (variants.length === 1) return undefined;
    const upper = String.fromCodePoint(char).toLowerCase().toUpperCase();
    return [upper.toLowerCase(), upper]
      .map((text) => codePointAt(text, 0))
      .find((other) => variants.includes(other) && option.has(other));
  }

  /** Step 1 leaves a character that an alias or `skip` names for step 2 to find. */
  private isNamed(text: string): boolean {
    if (!isOneCharacter(text)) return false;
    const char = codePointAt(text, 0);
    return (this.nameIn(this.aliases, char) ?? this.nameIn(this.skipped, char)) !== undefined;
  }

  private rewrite(cluster: string): string {
    if (this.isNamed(cluster)) return cluster;
    const { normalize, ignoreAccents, ignoreCase } = this.settings;
    const composed = cluster.normalize();
    const [base] = composed;
    const kept = this.isNamed(base) ? base : '';
    let rest = composed.slice(kept.length).normalize(normalize ? 'NFKD' : 'NFD');
    if (ignoreAccents) rest = this.withoutAccents(kept + rest).slice(kept.length);
    return kept + (normalize && ignoreCase ? foldCase(rest) : rest).normalize();
  }

  /** Struck-through text has diacritics on its spaces and digits too. */
  private withoutAccents(decomposed: string): string {
    const bare = decomposed.replace(MARKED_CHARACTERS, (all, base: string) => {
      if (ACCENTED_SCRIPTS.test(base) || this.isNamed(base)) return base;
      return SPACE_OR_DIGIT.test(base) ? all.replace(DIACRITICS, '') : all;
    });
    return Array.from(bare, (char) => UNSTROKED[STROKED.indexOf(char)] ?? char).join('');
  }

  private findForm(char: number): number {
    const form = this.aliases.has(char) || isSurrogate(char) ? char : this.classify(char);
    this.forms.set(char, form);
    return form;
  }

  private classify(char: number): number {
    const { normalize } = this.settings;
    const text = String.fromCodePoint(char);
    const decomposed = text.normalize(normalize ? 'NFKD' : 'NFD');
    const isMark = STARTS_WITH_MARK.test(decomposed);
    if (normalize && DEFAULT_IGNORABLE.test(text)) return isMark ? IGNORABLE_MARK : IGNORABLE;
    if (isMark) return MARK;
    if (STARTS_COMPOSING.test(decomposed)) return COMPOSING;
    const folded = this.rewrite(text);
    return folded === text || (text.length === 1 && folded.length === 1) ? codePointAt(folded, 0) : RESIZED;
  }

  /** Follows aliases to their end. Those that lead in a circle are all one letter. */
  private findLetter(char: number): number {
    const path = new Set<number>();
    let last = char;
    let key = this.nameIn(this.aliases, last);
    for (; key !== undefined && !path.has(key) && this.letters.get(key) === 0;) {
      path.add(key);
      last = this.aliases.get(key)!;
      key = this.nameIn(this.aliases, last);
    }
    const isSkipped = key === undefined && this.nameIn(this.skipped, last) !== undefined;
    const entry = this.letters.get(key ?? last) || 1 + (isSkipped ? SKIPPED : this.caseVariants(last)[0]);
    for (const member of path.add(char)) this.letters.set(member, entry);
    return entry;
  }

  /** For the alphabet: the characters that share a letter with a given one, ascending. */
  private variantsAmong(aliased: readonly number[]): (char: number) => readonly number[] {
    const members = new Set(aliased.flatMap((char) => this.caseVariants(char)).sort((a, b) => a - b));
    const groupOf = new Map<number, readonly number[]>();
    for (const group of groupBy(members, (char) => this.letterOf(char)))
      for (const char of group) groupOf.set(char, group);
    return (char) => groupOf.get(char) ?? this.caseVariants(char);
  }
}
