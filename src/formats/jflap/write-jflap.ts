/** Writes a machine as a JFLAP file. */
import type { Machine, State } from '../../automata/machine.ts';
import type { Edge } from '../../automata/model/labelled-edges.ts';
import { checkOptions } from '../../core/arguments.ts';
import { CharSet, MAX_UNIT } from '../../core/char-set.ts';
import { PairIndex } from '../../core/containers/pair-index.ts';
import { UnsupportedError } from '../../core/errors.ts';
import { bendsOf, controlPoint } from '../drawing/bends.ts';
import { placeStates } from '../drawing/placement.ts';
import { charsOf, showChars, showText } from '../../syntax/labels.ts';
import { escapeXml, fitsXml } from '../markup.ts';
import { type Point, type PositionOptions, pointsOf } from '../positions.ts';
import { storableStates, withOneStart } from '../storable.ts';

/** JFLAP runs a range, but its other tools take one for a word, so short ones are spelled out. */
const LONGEST_SPELLED_RANGE = 8;
/** JFLAP's ranges are of UTF-16 units, so one beyond them is spelled out up to this length. */
const LONGEST_ASTRAL_RANGE = 256;

export function jflapDocument(type: string, body: readonly string[]): string {
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="no"?>';
  return `${declaration}\n<structure>\n\t<type>${type}</type>\n\t${body.join('\n\t')}\n</structure>\n`;
}

function labelsOf(chars: CharSet | null): string[] {
  if (chars === null) return [''];
  return chars.ranges().flatMap(([first, last]) => {
    const isSpelled = last - first < (last > MAX_UNIT ? LONGEST_ASTRAL_RANGE : LONGEST_SPELLED_RANGE);
    const ends = [first, last].map((char) => String.fromCodePoint(char));
    // JFLAP takes any `[` for the start of a range.
    const labels = isSpelled
      ? charsOf(CharSet.range(first, last)).map((char) => (char === '[' ? '[[-[]' : char))
      : [`[${ends.join('-')}]`];
    if (labels.every(fitsXml) && (isSpelled || last <= MAX_UNIT)) return labels;
    const reason = 'a JFLAP file cannot hold control codes or all of Unicode; declare an alphabet';
    throw new UnsupportedError(`label ${showChars(chars)}`, undefined, reason);
  });
}

/** The control point of each edge that must bend. All the edges of a pair of states share one curve. */
function controlPoints(edges: readonly Edge[], points: readonly Point[]): (Point | undefined)[] {
  const pairs = new PairIndex();
  const pairOf = edges.map(({ from, to }) => pairs.idOf(from, to));
  const curves = Array.from({ length: pairs.size }, (_, pair) => ({
    from: pairs.left(pair),
    to: pairs.right(pair),
  }));
  const bends = bendsOf(curves, points);
  return edges.map(({ from, to }, index) => {
    const bend = bends[pairOf[index]];
    return bend === 0 ? undefined : controlPoint(points[from], points[to], bend);
  });
}

/** An element inside `automaton`, with a line for each child that is not empty. */
function element(name: string, attributes: string, children: readonly string[]): string {
  const inside = children.filter((child) => child !== '').join('\n\t\t\t');
  // Joined, since a string made with `+` keeps all its pieces, and takes several times the memory.
  return ['\t<', name, attributes, '>\n\t\t\t', inside, '\n\t\t</', name, '>'].join('');
}

function stateElement({ id, name, start, accepting }: State, { x, y }: Point): string {
  const children = [`<x>${x}</x>`, `<y>${y}</y>`, start ? '<initial/>' : '', accepting ? '<final/>' : ''];
  return element('state', ` id="${id}" name="${escapeXml(name)}"`, children);
}

function transitionElement({ from, to }: Edge, control: Point | undefined, label: string): string {
  return element('transition', '', [
    `<from>${from}</from>`,
    `<to>${to}</to>`,
    control ? `<controlx>${Math.round(control.x)}</controlx>` : '',
    control ? `<controly>${Math.round(control.y)}</controly>` : '',
    label === '' ? '<read/>' : `<read>${escapeXml(label)}</read>`,
  ]);
}

/**
 * The machine as a `.jff` file for JFLAP 6 and 7. States without a position are laid out, and several start states
 * get a new one before them. Throws `UnsupportedError` for characters that the format cannot hold.
 */
export function writeJflap(machine: Machine, options: PositionOptions = {}): string {
  const { positions } = checkOptions(options, ['positions']);
  const rename = (name: string): string => (fitsXml(name) ? name : showText(name));
  const single = withOneStart(machine);
  const states = storableStates(single, rename);
  const edges = single.edges();
  const diagram = { states: states.map(({ name, start }) => ({ label: name, start })), edges };
  const points = placeStates(
    diagram,
    pointsOf(
      states.map(({ name }) => name),
      positions,
    ),
  );
  const controls = controlPoints(edges, points);
  const body = ['<automaton>'];
  for (const state of states) body.push(stateElement(state, points[state.id]));
  const labels = new Map<CharSet | null, string[]>();
  edges.forEach((edge, index) => {
    if (!labels.has(edge.chars)) labels.set(edge.chars, labelsOf(edge.chars));
    for (const label of labels.get(edge.chars)!) body.push(transitionElement(edge, controls[index], label));
  });
  body.push('</automaton>');
  return jflapDocument('fa', body);
}
