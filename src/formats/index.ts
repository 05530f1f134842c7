/** The entry point `nerode/formats`. */
export { decodeText } from '../core/decode-text.ts';
export { ArgumentError, FormatError, LimitError, NerodeError, UnsupportedError } from '../core/errors.ts';
export type { AutomatonFile } from './draft.ts';
export { type Diagram, type DiagramEdge, type DiagramState } from './drawing/diagram.ts';
export { diagramOf, type Drawable, type DrawOptions, type View } from './drawing/drawable.ts';
export { writeDot } from './drawing/dot.ts';
export { writeMermaid } from './drawing/mermaid.ts';
export { type SvgOptions, writeSvg } from './drawing/svg.ts';
export { type TikzOptions, writeTikz } from './drawing/tikz.ts';
export { type GrammarOptions, writeGrammar } from './grammar/write-grammar.ts';
export { writeJflapGrammar } from './jflap/grammar.ts';
export { writeJflapExpression } from './jflap/expression.ts';
export { writeJflap } from './jflap/write-jflap.ts';
export { writeJson } from './json.ts';
export { showChars, showWord } from '../syntax/labels.ts';
export type { Point, PositionOptions, Positions } from './positions.ts';
export { readAutomaton, type ReadOptions } from './read-automaton.ts';
export { type TableOptions, writeTable } from './table/write-table.ts';
