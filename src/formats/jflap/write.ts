import type { Machine } from '../../automata/machine.ts';
import type { Edge } from '../../automata/model/labelled-edges.ts';
import { checkOptions } from '../../core/arguments.ts';
import { CharSet, MAX_UNIT } from '../../core/char-set.ts';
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

const indent = (line: string): string => `\t${line}`;

export function jflapDocument(type: string, body: readonly string[]): string {
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="no"?>';
  return [
    declaration,
    '<structure>',
    ...[`<type>${type}</type>`, ...body].map(indent),
    '</structure>\n',
  ].join('\n');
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

/** For each pair of states whose edges must bend. All the edges of a pair share one curve. */
function controlPoints(edges: readonly Edge[], points: readonly Point[]): Map<string, Point> {
  const pairs = [...new Map(edges.map((edge) => [`${edge.from} ${edge.to}`, edge]))];
  const bends = bendsOf(
    pairs.map(([, edge]) => edge),
    points,
  );
  const controls = new Map<string, Point>();
  pairs.forEach(([key, { from, to }], index) => {
    if (bends[index] !== 0) controls.set(key, controlPoint(points[from], points[to], bends[index]));
  });
  return controls;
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

  const stateLines = states.flatMap(({ id, name, start, accepting }) => {
    const { x, y } = points[id];
    const parts = [
      `<x>${x}</x>`,
      `<y>${y}</y>`,
      ...(start ? ['<initial/>'] : []),
      ...(accepting ? ['<final/>'] : []),
    ];
    return [`<state id="${id}" name="${escapeXml(name)}">`, ...parts.map(indent), '</state>'];
  });
  const transitionLines = edges.flatMap(({ from, chars, to }) => {
    const control = controls.get(`${from} ${to}`);
    const parts = [`<from>${from}</from>`, `<to>${to}</to>`];
    if (control)
      parts.push(
        `<controlx>${Math.round(control.x)}</controlx>`,
        `<controly>${Math.round(control.y)}</controly>`,
      );
    return labelsOf(chars).flatMap((label) => {
      const read = label === '' ? '<read/>' : `<read>${escapeXml(label)}</read>`;
      return ['<transition>', ...[...parts, read].map(indent), '</transition>'];
    });
  });
  return jflapDocument('fa', [
    '<automaton>',
    ...[...stateLines, ...transitionLines].map(indent),
    '</automaton>',
  ]);
}
