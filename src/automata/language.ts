/** The public class `Language`. Its operations build the graph of lazy/, and its questions evaluate it. */
import { checkLimit, checkList, checkOptions, checkString, wrongArgument } from '../core/arguments.ts';
import { CharSet } from '../core/char-set.ts';
import { hasMethod, withMethod } from '../syntax/route.ts';
import { CountingDfa } from './counting/counting-dfa.ts';
import { Countable } from './counting/countable.ts';
import { type Comparison, comparisonOf } from './decisions/comparison.ts';
import { areEquivalent } from './decisions/equivalence.ts';
import { isFinite } from './decisions/finite.ts';
import { isIncluded } from './decisions/inclusion.ts';
import { checkRules, type RuleOptions, type RuleReport } from './decisions/rules.ts';
import { shortestDifference } from './decisions/shortest.ts';
import { byLengthThenReadability } from './decisions/spelling.ts';
import { Dfa, Nfa } from './dfa-and-nfa.ts';
import {
  type ExpressionOptions,
  readExpressionOptions,
  isRagged,
  regExpFor,
  type TableToWrite,
  textbookFor,
} from './to-regex/shortest-expression.ts';
import { Machine } from './machine.ts';
import { type AlphabetLike, readAlphabet } from './model/alphabet.ts';
import { jointAlphabet } from './model/annotations.ts';
import { Budget, type LimitOptions } from './model/budget.ts';
import { asTable, type Table } from './model/table.ts';
import { setsOf } from './operations/align.ts';
import { trim } from './operations/trim.ts';
import { MembershipTester } from './lazy/membership.ts';
import {
  concatenationOf,
  differenceOf,
  intersectionOf,
  type LazyNode,
  nodeOfTable,
  unionOf,
  Evaluator,
} from './lazy/graph.ts';
import {
  checkNoNotation,
  isRegExpLike,
  type LanguageOptions,
  nodeOfEverything,
  nodeOfMachine,
  nodeOfPattern,
  type RegExpLike,
} from './lazy/sources.ts';
import {
  imageOf,
  leftQuotientOf,
  prefixesOf,
  preimageOf,
  reverseOf,
  rightQuotientOf,
  starOf,
  suffixesOf,
} from './lazy/transforms.ts';
import { minimize } from './minimization/hopcroft.ts';
import { decodeUnits, tidied } from './utf16/decode.ts';
import { imageAlphabet, readSubstitution, type Substitution } from './operations/homomorphism.ts';
import { isPlain } from './utf16/surrogates.ts';
import { wordListTable } from './from-words/word-list.ts';

/** What `Language.of` takes, and so does every method that takes another language. A string is a pattern. */
export type LanguageLike = Language | RegExpLike | string | Machine | Iterable<string>;

const OPTIONS = ['syntax', 'flags', 'alphabet', 'maxStates'] as const;

/** A node that is deeper than this is replaced by its minimal DFA, so that no loop of operations fills the stack. */
const MAX_DEPTH = 48;

/**
 * A regular set of JavaScript strings. It is immutable, and its operations are lazy: the work is done by the
 * question that is asked in the end. Lengths count UTF-16 units, as `length` does.
 */
export class Language extends Countable {
  /** The declared alphabet, to which `complement` and `isUniversal` are relative. Without one, any string counts. */
  readonly alphabet: CharSet | undefined;
  private readonly node: LazyNode;
  private readonly maxStates: number | undefined;
  private membership: MembershipTester | undefined;
  private minimal: Table | undefined;
  /** The source, if it is a route. */
  private route: string | undefined;

  private constructor(node: LazyNode, alphabet: CharSet | undefined, maxStates: number | undefined) {
    super();
    this.alphabet = alphabet;
    this.maxStates = maxStates === undefined ? undefined : checkLimit('maxStates', maxStates);
    this.node = node.depth > MAX_DEPTH ? nodeOfTable(this.evaluator().minimalTable(node)) : node;
  }

  /** The strings that a pattern matches from end to end, those that a machine accepts, or those of a list. */
  static of(source: LanguageLike, options: LanguageOptions = {}): Language {
    const { alphabet, maxStates } = checkOptions(options, OPTIONS);
    let language: Language;
    if (typeof source === 'string' || isRegExpLike(source)) {
      language = new Language(nodeOfPattern(source, 'whole', options), undefined, maxStates);
    } else {
      checkNoNotation(options);
      language = Language.ofObject(source, maxStates);
    }
    if (alphabet !== undefined) language = language.over(alphabet);
    if (options.syntax === 'route') language.route = source as string;
    return language;
  }

  /** The strings in which a pattern finds a match: those on which `RegExp.prototype.test` is true. */
  static containing(pattern: RegExpLike | string, options: LanguageOptions = {}): Language {
    const { alphabet, maxStates } = checkOptions(options, OPTIONS);
    const language = new Language(nodeOfPattern(pattern, 'anywhere', options), undefined, maxStates);
    return alphabet === undefined ? language : language.over(alphabet);
  }

  /**
   * For rules of which the first that matches wins: the pairs that overlap, and the rules that can never win. If
   * some route names a method, the routes that name none answer to every method.
   */
  static overlaps(rules: Iterable<LanguageLike>, options: RuleOptions = {}): RuleReport {
    const { maxStates, syntax } = checkOptions(options, ['maxStates', 'onProgress', 'syntax']);
    const languages = Array.from(checkList('rules', rules), (rule) =>
      typeof rule === 'string'
        ? Language.of(rule, { syntax, maxStates })
        : rule instanceof Language
          ? rule
          : Language.of(rule, { maxStates }),
    );
    const hasMethods = languages.some(({ route }) => route !== undefined && hasMethod(route));
    const tables = languages.map((language) => {
      const { route, alphabet } = language;
      const rule =
        hasMethods && route !== undefined && !hasMethod(route)
          ? Language.of(withMethod(route), { syntax: 'route', alphabet })
          : language;
      return Language.of(rule, { maxStates }).table();
    });
    return checkRules(tables, options);
  }

  private static ofObject(
    source: Language | Machine | Iterable<string>,
    maxStates: number | undefined,
  ): Language {
    if (source instanceof Language) {
      return maxStates === undefined ? source : new Language(source.node, source.alphabet, maxStates);
    }
    if (source instanceof Machine)
      return new Language(nodeOfMachine(source.table), source.alphabet, maxStates);
    if (typeof source?.[Symbol.iterator] !== 'function') {
      throw wrongArgument(
        'a language',
        'a RegExp, a pattern string, an Nfa, a Dfa or a list of words',
        source,
      );
    }
    return new Language(
      nodeOfTable(wordListTable(source, 'units', new Budget(maxStates))),
      undefined,
      maxStates,
    );
  }

  /** Whether `word` is a member. */
  has(word: string): boolean {
    return (this.membership ??= new MembershipTester(this.node, this.maxStates)).has(
      checkString('word', word),
    );
  }

  /** A shortest member, printable if one of that length is, or `undefined` if there is none. */
  shortest(options?: LimitOptions): string | undefined {
    const evaluator = this.evaluator(options);
    const words = evaluator
      .differences(this.node)
      .map((part) => shortestDifference(...part, evaluator.budget));
    return words.filter((word) => word !== undefined).sort(byLengthThenReadability)[0];
  }

  /** Whether there is no member. */
  isEmpty(options?: LimitOptions): boolean {
    const evaluator = this.evaluator(options);
    return evaluator.differences(this.node).every((part) => isIncluded(...part, evaluator.budget));
  }

  /** Whether there are finitely many members. */
  isFinite(options?: LimitOptions): boolean {
    const evaluator = this.evaluator(options);
    const { overCodePoints } = this.node;
    if (overCodePoints === undefined) return isFinite(this.table(options));
    return isFinite(tidied(asTable(evaluator.automaton(overCodePoints)), (table) => table, evaluator.budget));
  }

  /** Whether every string over the alphabet is a member. */
  isUniversal(options?: LimitOptions): boolean {
    return this.complement().isEmpty(options);
  }

  /** Whether the two have the same members. Declared alphabets play no part in this or any other comparison. */
  equals(other: LanguageLike, options?: LimitOptions): boolean {
    const that = this.operand(other);
    const evaluator = new Evaluator(Budget.of(options, this.jointLimit(that)));
    return areEquivalent(evaluator.automaton(this.node), evaluator.automaton(that.node), evaluator.budget);
  }

  /** Whether every member is one of `other`. If not, `minus(other).shortest()` is an example. */
  isSubsetOf(other: LanguageLike, options?: LimitOptions): boolean {
    return this.minus(other).isEmpty(options);
  }

  /** Whether no string is in both. If one is, `intersect(other).shortest()` gives it. */
  isDisjointFrom(other: LanguageLike, options?: LimitOptions): boolean {
    return this.intersect(other).isEmpty(options);
  }

  /** How this language stands to `other`, with shortest examples. */
  compare(other: LanguageLike, options?: LimitOptions): Comparison {
    const that = this.operand(other);
    const onlyLeft = this.minus(that).shortest(options);
    const onlyRight = that.minus(this).shortest(options);
    // Where one side lies within the other, it is the intersection, and no product is needed.
    const common = onlyLeft === undefined ? this : onlyRight === undefined ? that : this.intersect(that);
    return comparisonOf(onlyLeft, onlyRight, common.shortest(options));
  }

  /** The strings that are in either. */
  union(other: LanguageLike): Language {
    return this.combine(other, unionOf);
  }

  /** The strings that are in both. */
  intersect(other: LanguageLike): Language {
    return this.combine(other, intersectionOf);
  }

  /** The members that are not in `other`. */
  minus(other: LanguageLike): Language {
    return this.combine(other, differenceOf);
  }

  /** The strings that are in exactly one of the two. */
  symmetricDifference(other: LanguageLike): Language {
    return this.combine(other, (left, right) =>
      unionOf(differenceOf(left, right), differenceOf(right, left)),
    );
  }

  /** The strings over the alphabet that are not members. */
  complement(): Language {
    return this.derive(differenceOf(nodeOfEverything(this.alphabet), this.node));
  }

  /** Each member followed by each member of `other`. */
  concat(other: LanguageLike): Language {
    return this.combine(other, concatenationOf).inWholeCharacters();
  }

  /** Any number of members in a row, none included. */
  star(): Language {
    return this.derive(starOf(this.node)).inWholeCharacters();
  }

  /** The strings that give a member when their code points are read backwards. */
  reverse(): Language {
    return this.derive(reverseOf(this.node)).inWholeCharacters();
  }

  /** The strings that make a member when some string of `prefixes` is put before them. */
  leftQuotient(prefixes: LanguageLike): Language {
    return this.combine(prefixes, leftQuotientOf).inWholeCharacters();
  }

  /** The strings that make a member when some string of `suffixes` is put after them. */
  rightQuotient(suffixes: LanguageLike): Language {
    return this.combine(suffixes, rightQuotientOf).inWholeCharacters();
  }

  /** The strings that some member starts with. */
  prefixes(): Language {
    return this.derive(prefixesOf(this.node)).inWholeCharacters();
  }

  /** The strings that some member ends with. */
  suffixes(): Language {
    return this.derive(suffixesOf(this.node)).inWholeCharacters();
  }

  /** The members with each character replaced by its word. Characters that have none stay as they are. */
  homomorphism(substitution: Substitution): Language {
    const images = readSubstitution(substitution);
    const alphabet = this.alphabet && imageAlphabet(this.alphabet, images);
    return new Language(imageOf(this.node, images), alphabet, this.maxStates).inWholeCharacters();
  }

  /** The strings over the keys of `substitution` that it turns into members. The keys are the new alphabet. */
  inverseHomomorphism(substitution: Substitution): Language {
    const images = readSubstitution(substitution);
    return new Language(preimageOf(this.node, images), CharSet.from(images.keys()), this.maxStates);
  }

  /** The members that use only these characters, which become the declared alphabet. */
  over(alphabet: AlphabetLike): Language {
    const declared = readAlphabet(alphabet);
    return new Language(intersectionOf(this.node, nodeOfEverything(declared)), declared, this.maxStates);
  }

  /** The minimal DFA, without a dead state and numbered canonically. */
  toDfa(options?: LimitOptions): Dfa<never> {
    const evaluator = this.evaluator(options);
    const { overCodePoints } = this.node;
    const deterministic = overCodePoints
      ? evaluator.deterministicTable(overCodePoints)
      : decodeUnits(this.minimalTable(options), evaluator.budget);
    const table = tidied(deterministic, (readable) => minimize(readable).table, evaluator.budget);
    evaluator.budget.checkStates(table.stateCount);
    return new Dfa(table, { alphabet: this.alphabet });
  }

  /** An NFA without epsilon moves. It is small where the DFA explodes, unless the language takes a complement. */
  toNfa(options?: LimitOptions): Nfa {
    const evaluator = this.evaluator(options);
    const { overCodePoints } = this.node;
    const whole = asTable(evaluator.automaton(overCodePoints ?? this.node));
    const decoded = overCodePoints ? whole : decodeUnits(whole, evaluator.budget);
    const table = tidied(decoded, (readable) => trim(readable).table, evaluator.budget);
    return new Nfa(table, { alphabet: this.alphabet });
  }

  /** An anchored `RegExp` that matches exactly the members. It has no flag, or `u` where that makes it shorter. */
  toRegExp(options?: ExpressionOptions): RegExp {
    return this.write(regExpFor, options);
  }

  /** An expression in textbook notation, which has no classes: a language that needs wide ones must declare an alphabet. */
  toTextbook(options?: ExpressionOptions): string {
    return this.write(textbookFor, options);
  }

  /**
   * The minimal DFA over UTF-16 units, whose accepting paths correspond one to one to the members.
   * @internal
   */
  minimalTable(options?: LimitOptions): Table {
    const evaluator = this.evaluator(options);
    this.minimal ??= evaluator.minimalTable(this.node);
    evaluator.budget.checkStates(this.minimal.stateCount);
    return this.minimal;
  }

  private write<T>(
    writer: (source: TableToWrite, budget: Budget, maxLength: number) => T,
    options?: ExpressionOptions,
  ): T {
    const [limits, maxLength] = readExpressionOptions(options);
    const source = this.raggedTable(limits) ?? { table: this.table(limits), unicode: false };
    return writer(source, this.evaluator(limits).budget, maxLength);
  }

  /** The NFA over code points, if it has a class that is not worth spelling out in units. */
  private raggedTable(limits: LimitOptions): TableToWrite | undefined {
    const { overCodePoints } = this.node;
    if (overCodePoints === undefined) return undefined;
    const evaluator = this.evaluator(limits);
    const automaton = evaluator.automaton(overCodePoints);
    if (!setsOf(automaton.classes).some(isRagged)) return undefined;
    const table = tidied(asTable(automaton), (readable) => trim(readable).table, evaluator.budget);
    const isUsed = table.usedSymbols().some((symbol) => isRagged(table.classes.setOf(symbol)));
    return isUsed ? { table, unicode: true } : undefined;
  }

  /** @internal */
  protected override buildCountingDfa(limits: LimitOptions): CountingDfa<never> {
    return new CountingDfa(this.minimalTable(limits));
  }

  /** All of the automaton over units, which need not be deterministic. */
  private table(options?: LimitOptions): Table {
    return asTable(this.evaluator(options).automaton(this.node));
  }

  private evaluator(options?: LimitOptions): Evaluator {
    return new Evaluator(Budget.of(options, this.maxStates));
  }

  private operand(other: LanguageLike): Language {
    return other instanceof Language ? other : Language.of(other, { maxStates: this.maxStates });
  }

  /** The larger of the limits that were set, if any was. */
  private jointLimit({ maxStates }: Language): number | undefined {
    return maxStates === undefined ? this.maxStates : Math.max(maxStates, this.maxStates ?? 0);
  }

  private derive(node: LazyNode): Language {
    return new Language(node, this.alphabet, this.maxStates);
  }

  private combine(other: LanguageLike, join: (left: LazyNode, right: LazyNode) => LazyNode): Language {
    const that = this.operand(other);
    return new Language(
      join(this.node, that.node),
      jointAlphabet(this.alphabet, that.alphabet),
      this.jointLimit(that),
    );
  }

  /** Cutting and joining strings can split or form surrogate pairs, which may lead out of a declared alphabet. */
  private inWholeCharacters(): Language {
    return this.alphabet === undefined || isPlain(this.alphabet) ? this : this.over(this.alphabet);
  }
}
