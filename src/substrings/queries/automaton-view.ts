/** The suffix automaton as the plain data that `view()` returns. */
import { StateTable } from '../graph/state-table.ts';
import type { WordGraph } from '../graph/word-graph.ts';
import type { OccurrenceTable } from '../occurrences/occurrence-table.ts';
import { type IndexTransition, type IndexView, viewStates } from '../view.ts';

export function automatonView(graph: WordGraph, occurrences: OccurrenceTable): IndexView {
  const table = new StateTable(graph);
  const text = graph.documents.slice(0, graph.documents.length);
  const transitions: IndexTransition[] = [];
  for (let from = 0; from < table.count; from++) {
    for (const { unit, target } of table.edgesOf(from)) {
      transitions.push({ from, label: String.fromCharCode(unit), to: target });
    }
  }
  const states = viewStates(
    table.count,
    (id) => ({
      id,
      isFinal: table.finals[id] === 1,
      isClone: table.prefixes[id] === 0,
      link: table.linkOf(id),
      ...table.wordsOf(id, text),
    }),
    (id) => occurrences.endsOf(table.states[id]),
  );
  return { kind: 'suffix-automaton', roots: [0], states, transitions };
}
