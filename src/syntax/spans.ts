/** Reads an ECMAScript pattern and notes where in the source each node stands, for tools that point at parts. */
import type { RegExpValidator } from '@eslint-community/regexpp';
import { readInto } from './ecmascript.ts';
import type { FullExpression, FullPattern } from './expression.ts';
import { normalizeFlags } from './flags.ts';
import { TreeBuilder } from './tree-builder.ts';

/** Half-open offsets in the source. */
export interface SourceSpan {
  readonly start: number;
  readonly end: number;
}

export interface SpannedPattern extends FullPattern {
  /**
   * Has every node. A repeat covers its atom, parentheses included. `(?:…)` makes no node, and the node inside it
   * covers only the inside. The nodes that spell out the strings of a class all cover that class.
   */
  readonly spans: ReadonlyMap<FullExpression, SourceSpan>;
}

/** The reports after which the last term is a new one, unless they come from inside a class. */
const TERM_REPORTS = [
  'onCharacter',
  'onAnyCharacterSet',
  'onEscapeCharacterSet',
  'onUnicodePropertyCharacterSet',
  'onCharacterClassLeave',
  'onEdgeAssertion',
  'onWordBoundaryAssertion',
  'onBackreference',
  'onGroupLeave',
  'onCapturingGroupLeave',
  'onLookaroundAssertionLeave',
  'onQuantifier',
] as const satisfies (keyof RegExpValidator.Options)[];

class SpanRecorder extends TreeBuilder {
  readonly spans = new Map<FullExpression, SourceSpan>();
  private readonly alternativeSpans = new Map<readonly FullExpression[], SourceSpan>();
  private termStart = 0;

  constructor(flags: string, maxSize: number | undefined) {
    super(flags, maxSize);
    for (const name of TERM_REPORTS) {
      const report = this[name] as (...details: unknown[]) => void;
      this[name] = (...details: unknown[]): void => {
        report.apply(this, details);
        if (this.classes.length > 0) return;
        const [start, end] = details as number[];
        if (name !== 'onQuantifier') this.termStart = start;
        this.note(this.scope.alternatives.at(-1)!.at(-1)!, { start: this.termStart, end });
      };
    }
  }

  onAlternativeLeave(start: number, end: number): void {
    this.alternativeSpans.set(this.scope.alternatives.at(-1)!, { start, end });
  }

  protected override closeScope(): FullExpression {
    const spans = this.scope.alternatives.map((terms) => this.alternativeSpans.get(terms)!);
    const node = super.closeScope();
    if (spans.length > 1 && node.kind === 'union') node.items.forEach((item, i) => this.note(item, spans[i]));
    this.note(node, { start: spans[0].start, end: spans.at(-1)!.end });
    return node;
  }

  private note(node: FullExpression, span: SourceSpan): void {
    if (this.spans.has(node)) return;
    this.spans.set(node, span);
    if ('items' in node) for (const item of node.items) this.note(item, span);
  }
}

/** As `parseWithBackreferences`, with the span of each node. */
export function parseWithSpans(source: string, flags: string = '', maxSize?: number): SpannedPattern {
  const recorder = new SpanRecorder(normalizeFlags(flags), maxSize);
  return { ...readInto(recorder, source, flags), spans: recorder.spans };
}
