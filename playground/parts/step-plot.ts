/** Plots the steps on an attack against its length: those of a backtracker, beside the most that `Regex` takes. */
import { numeral } from '../wording.ts';
import type { AttackPlot, StepCount } from '../work/pattern/backtracking.ts';

const [WIDTH, HEIGHT] = [480, 150];
const [LEFT, RIGHT, TOP, BOTTOM] = [76, 364, 12, 128];

function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

function label(text: string, x: number, y: number, anchor: 'start' | 'middle' | 'end'): Element {
  return shape('text', { x, y, 'text-anchor': anchor, 'dominant-baseline': 'middle' }, text);
}

export function stepPlot({ counts, regexSize }: AttackPlot): Element {
  const { length: longest, steps: native } = counts.at(-1)!;
  const linear = (regexSize ?? 0) * longest;
  const most = Math.max(native, linear);
  const yOf = (steps: number): number => BOTTOM - ((BOTTOM - TOP) * steps) / most;
  const series = (className: string, name: string, points: readonly StepCount[]): Element => {
    const places = points.map(
      ({ length, steps }) => `${LEFT + ((RIGHT - LEFT) * length) / longest},${yOf(steps)}`,
    );
    const line = shape('polyline', { points: places.join(' ') });
    return shape('g', { class: className }, line, label(name, RIGHT + 6, yOf(points.at(-1)!.steps), 'start'));
  };
  const description = `Steps against length: ${numeral(native)} steps at ${numeral(longest)} characters`;
  const linearPoints = [
    { length: 0, steps: 0 },
    { length: longest, steps: linear },
  ];
  return shape(
    'svg',
    { class: 'plot', viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': description },
    shape('polyline', { points: `${LEFT},${TOP} ${LEFT},${BOTTOM} ${RIGHT},${BOTTOM}` }),
    label(numeral(most), LEFT - 6, TOP, 'end'),
    label('steps', LEFT - 6, (TOP + BOTTOM) / 2, 'end'),
    label('0', LEFT - 6, BOTTOM + 6, 'end'),
    label('characters', (LEFT + RIGHT) / 2, BOTTOM + 12, 'middle'),
    label(numeral(longest), RIGHT, BOTTOM + 12, 'end'),
    series('native', 'RegExp', counts),
    ...(regexSize === undefined ? [] : [series('linear', 'Regex, at most', linearPoints)]),
  );
}
