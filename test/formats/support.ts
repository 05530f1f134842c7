import { readAutomaton } from '../../src/formats/index.ts';

/** A machine on one line, as in `>p *q | p a q`, with the characters of an edge as code points where there are many. */
export function outline(machine) {
  const states = machine
    .states()
    .map(({ name, start, accepting }) => `${start ? '>' : ''}${accepting ? '*' : ''}${name}`);
  const edges = machine.edges().map(({ from, chars, to }) => {
    const label =
      chars === null ? 'ε' : chars.size > 3 ? chars.ranges().join(';') : String.fromCodePoint(...chars);
    return `${machine.nameOf(from)} ${label} ${machine.nameOf(to)}`;
  });
  return [states.join(' '), ...edges.sort()].join(' | ');
}

export const read = (input, options = {}) => outline(readAutomaton(input, options).automaton);

/** A JFLAP 7 file with a start state 0, a final state 1, and these `[from, label, to]`. */
export function jff(...transitions) {
  return `<?xml version="1.0" encoding="UTF-8" standalone="no"?><!--A comment.--><structure>
<type>fa</type><automaton>
<state id="0" name="p"><x>60.0</x><y>90.0</y><initial/></state>
<state id="1" name="q"><x>210.5</x><y>90.0</y><final/></state>
${transitions.map(([from, label, to]) => `<transition><from>${from}</from><to>${to}</to><read>${label}</read></transition>`).join('\n')}
</automaton></structure>`;
}

export const jffExpression = (source) =>
  `<structure><type>re</type><expression>${source}</expression></structure>`;
