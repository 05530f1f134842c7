import { LimitError } from '../../core/errors.ts';
import { parseEcmascript } from '../../syntax/ecmascript.ts';
import type { Expression, Pattern } from '../../syntax/expression.ts';
import type { Settings } from '../options.ts';
import { Lookarounds } from '../meta/lookarounds.ts';
import { compile } from './compile.ts';
import type { Program } from './program.ts';
import { programSize } from './size.ts';

/** A pattern that is known to be valid and within its limits, and what its engines share. */
export class CompiledPattern implements Pattern {
  readonly source: string;
  readonly flags: string;
  readonly settings: Settings;
  readonly expression: Expression;
  readonly unicode: boolean;
  readonly sticky: boolean;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, readonly number[]>;
  /** At least the number of instructions in `program`. */
  readonly size: number;
  readonly lookarounds: Lookarounds;
  /** Room for the slots of one match. It is shared, so it must be read before anything else can search. */
  readonly slots: Int32Array;
  private compiled: Program | undefined;

  /** A caller that has rewritten the pattern's `tree` passes that too. */
  constructor(
    source: string,
    flags: string,
    settings: Settings,
    tree: Pattern = parseEcmascript(source, flags, settings.maxSize),
  ) {
    const { expression, unicode, groupCount, groupNames } = tree;
    this.size = programSize(expression);
    if (this.size > settings.maxSize) {
      throw new LimitError('the pattern expands to too many instructions', settings.maxSize, 'maxSize');
    }
    this.source = source;
    this.flags = flags;
    this.settings = settings;
    this.expression = expression;
    this.unicode = unicode;
    this.sticky = flags.includes('y');
    this.groupCount = groupCount;
    this.groupNames = groupNames;
    this.lookarounds = new Lookarounds(unicode);
    this.slots = new Int32Array(2 * groupCount + 2);
  }

  /** The forward program, with groups. */
  get program(): Program {
    return (this.compiled ??= compile(this.expression, { unicode: this.unicode, captures: true }));
  }
}
