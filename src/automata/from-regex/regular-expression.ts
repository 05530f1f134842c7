/** The public class through which a construction is chosen by name. */
import { checkChoice, checkOptions, checkString } from '../../core/arguments.ts';
import { type CharSet, MAX_CODE_POINT, MAX_UNIT } from '../../core/char-set.ts';
import { ArgumentError } from '../../core/errors.ts';
import { textbookWarnings } from '../../syntax/textbook-warnings.ts';
import { checkMachine, type Machine } from '../machine.ts';
import { readAlphabet } from '../model/alphabet.ts';
import { jointAlphabet } from '../model/annotations.ts';
import { Budget, type LimitOptions } from '../model/budget.ts';
import { TableBuilder } from '../model/table-builder.ts';
import { Nfa } from '../dfa-and-nfa.ts';
import type { Reading } from '../simulation/run.ts';
import { type LanguageOptions, parsePattern, type RegExpLike } from '../lazy/sources.ts';
import { decodeUnits } from '../utf16/decode.ts';
import { isPlain } from '../utf16/surrogates.ts';
import { annotate, annotateEpsilon, dropAnnotation } from './annotation.ts';
import { antimirov, brzozowski, derivative } from './derivatives.ts';
import { NormalForms } from './normal-forms.ts';
import { type Notation, printTree } from './notation.ts';
import { follow, glushkov } from './positions.ts';
import type { Construct, BuilderContext } from './context.ts';
import { thompson } from './thompson.ts';
import { checkSize, joined, plainTree, setsIn, type Tree, treeOf } from './tree.ts';

/** The names of the ways from an expression to a machine. */
export const CONSTRUCTIONS = ['thompson', 'glushkov', 'follow', 'antimirov', 'brzozowski'] as const;

/** One of `CONSTRUCTIONS`. */
export type Construction = (typeof CONSTRUCTIONS)[number];

const CONSTRUCTS: Record<Construction, Construct> = { thompson, glushkov, follow, antimirov, brzozowski };

/** An expression in which no letter occurs twice, and the way back from it. */
export interface Annotation {
  /** The letter at position i, counted from 1, is the character U+F0000 + i. It prints as in `a₁`. */
  readonly expression: RegularExpression;
  /** The characters of each position, in order. */
  readonly positions: readonly CharSet[];
  /** The same states, with each position on an edge replaced by its characters. */
  drop(machine: Machine): Nfa;
}

/** An expression in which each choice begins with a mark, and the way back from it. */
export interface EpsilonAnnotation {
  /** A mark prints as in `ε₁`. Marks and letters are both held as characters from U+F0001 on. */
  readonly expression: RegularExpression;
  /** The same states, with an epsilon move for each mark and with the letters restored. */
  drop(machine: Machine): Nfa;
}

interface Settings {
  readonly isTextbook: boolean;
  /** `undefined` where no letter has a surrogate or an astral character, so that either reading would do. */
  readonly reading: Reading | undefined;
  readonly alphabet: CharSet | undefined;
  readonly maxStates: number | undefined;
}

function jointReading(left: Reading | undefined, right: Reading | undefined): Reading | undefined {
  if (left === undefined || right === undefined || left === right) return left ?? right;
  throw new ArgumentError('one part reads UTF-16 units and another code points: give the pattern the flag u');
}

/**
 * An expression as a piece of syntax, for the constructions of the textbooks. Where only the set of strings
 * matters, `Language` does more and is faster. It is immutable, and matches whole strings.
 */
export class RegularExpression {
  private readonly tree: Tree;
  private readonly settings: Settings;

  private constructor(tree: Tree, settings: Settings) {
    checkSize(tree.size, new Budget(settings.maxStates));
    this.tree = tree;
    this.settings = settings;
  }

  /** Reads a pattern as `Language.of` does. Throws `UnsupportedError` for assertions, but for `^` and `$` at the ends. */
  static of(pattern: RegExpLike | string, options: LanguageOptions = {}): RegularExpression {
    const { syntax, maxStates } = checkOptions(options, ['syntax', 'flags', 'alphabet', 'maxStates']);
    const alphabet = options.alphabet === undefined ? undefined : readAlphabet(options.alphabet);
    const [{ expression, unicode }] = parsePattern(pattern, options);
    const treeOver = (letters?: CharSet): Tree => plainTree(expression, letters, new Budget(maxStates));
    const isWide = alphabet !== undefined && !isPlain(alphabet);
    const tree = treeOver(alphabet);
    // A wide alphabet would cut the halves of its own characters out of a pattern that reads units.
    const sets = setsIn(isWide ? treeOver() : tree);
    const own = sets.every(isPlain) ? undefined : unicode ? 'code-points' : 'units';
    const reading = jointReading(own, isWide ? 'code-points' : undefined);
    return new RegularExpression(tree, { isTextbook: syntax === 'textbook', reading, alphabet, maxStates });
  }

  /**
   * A sentence for each letter of a textbook expression that its author may have meant as a sign, such as the comma
   * of `(a,b)*`. The letters of the alphabet are not doubted.
   */
  static textbookWarnings(source: string, options: Pick<LanguageOptions, 'alphabet'> = {}): string[] {
    const { alphabet } = checkOptions(options, ['alphabet']);
    const letters = alphabet === undefined ? undefined : readAlphabet(alphabet);
    return textbookWarnings(
      checkString('source', source),
      (letter) => letters?.has(letter.codePointAt(0)!) === true,
    );
  }

  /** The machine that a construction gives. That of `'brzozowski'` is deterministic, and has no state for ∅. */
  toNfa(construction: Construction = 'thompson', options?: LimitOptions): Nfa {
    const construct = CONSTRUCTS[checkChoice('the construction', construction, CONSTRUCTIONS)];
    const context = this.context(options);
    return this.finish(context, [0], construct(this.tree, context));
  }

  /** Brzozowski's derivative: the expression for the strings that can follow `word`. */
  derivative(word: string): RegularExpression {
    const forms = new NormalForms(new Budget(this.settings.maxStates));
    const chars = this.notation.readsUnits ? checkString('word', word).split('') : checkString('word', word);
    let form = forms.fromTree(this.tree);
    for (const char of chars) form = derivative(forms, form, char.codePointAt(0)!);
    return new RegularExpression(forms.toTree(form), this.settings);
  }

  /** Tells the occurrences of each letter apart. */
  annotate(): Annotation {
    const [tree, positions] = annotate(this.tree, this.notation);
    return { ...this.annotated(tree, positions), positions };
  }

  /**
   * Turns the epsilon moves by which Thompson's automaton chooses into letters. Minimizing that automaton, dropping
   * the annotation and removing epsilon then gives Antimirov's.
   */
  annotateEpsilon(): EpsilonAnnotation {
    return this.annotated(...annotateEpsilon(this.tree, this.notation, new Budget(this.settings.maxStates)));
  }

  /** Either. A string is a pattern in the notation, and over the alphabet, of this expression. */
  union(other: RegularExpression | RegExpLike | string): RegularExpression {
    return this.join('union', other);
  }

  /** This and then `other`. */
  concat(other: RegularExpression | RegExpLike | string): RegularExpression {
    return this.join('concat', other);
  }

  /** Both. It prints as `&`, and only `'brzozowski'` takes it. */
  intersect(other: RegularExpression | RegExpLike | string): RegularExpression {
    return this.join('intersection', other);
  }

  /** The other strings over the alphabet. It prints as `¬`, and only `'brzozowski'` takes it. */
  complement(): RegularExpression {
    const { tree: body, settings } = this;
    return new RegularExpression(treeOf({ kind: 'complement', body, alphabet: settings.alphabet }), settings);
  }

  /** Any number of times. */
  star(): RegularExpression {
    return new RegularExpression(treeOf({ kind: 'star', body: this.tree }), this.settings);
  }

  /** The expression for people to read, with `ε`, `∅` and its counted repeats written out. */
  toString(): string {
    return printTree(this.tree, this.notation);
  }

  private get notation(): Notation {
    return { isTextbook: this.settings.isTextbook, readsUnits: this.settings.reading === 'units' };
  }

  private annotated(tree: Tree, meanings: readonly (CharSet | null)[]): EpsilonAnnotation {
    return {
      expression: new RegularExpression(tree, {
        ...this.settings,
        reading: 'code-points',
        alphabet: undefined,
      }),
      drop: (machine) => {
        const context = this.context();
        dropAnnotation(checkMachine(machine).table, meanings, context);
        return this.finish(context, machine.starts, (state) => machine.nameOf(state));
      },
    };
  }

  private context(options?: LimitOptions): BuilderContext {
    const budget = Budget.of(options, this.settings.maxStates);
    return { builder: new TableBuilder(budget), budget, notation: this.notation };
  }

  private finish(
    { builder, budget, notation }: BuilderContext,
    starts: readonly number[],
    nameOf: (state: number) => string,
  ): Nfa {
    const table = builder.build(starts, notation.readsUnits ? MAX_UNIT : MAX_CODE_POINT);
    const { alphabet } = this.settings;
    return new Nfa(notation.readsUnits ? decodeUnits(table, budget) : table, { alphabet, nameOf });
  }

  private join(
    kind: 'concat' | 'union' | 'intersection',
    other: RegularExpression | RegExpLike | string,
  ): RegularExpression {
    const { isTextbook, reading, alphabet, maxStates } = this.settings;
    const syntax = isTextbook && typeof other === 'string' ? 'textbook' : 'ecmascript';
    const that =
      other instanceof RegularExpression
        ? other
        : RegularExpression.of(other, { syntax, alphabet, maxStates });
    return new RegularExpression(joined(kind, this.tree, that.tree), {
      ...this.settings,
      reading: jointReading(reading, that.settings.reading),
      alphabet: jointAlphabet(alphabet, that.settings.alphabet),
    });
  }
}
