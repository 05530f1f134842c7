/** The shortest string that does not occur in the text. */
import { NO_EDGE, ROOT } from '../graph/nodes.ts';
import type { WordGraph } from '../graph/word-graph.ts';

/** The characters that the documents hold. */
export function alphabetOf(graph: WordGraph): string[] {
  const characters: string[] = [];
  for (const { unit, target } of graph.edgesOf(ROOT)) {
    const first = String.fromCharCode(unit);
    if (first.isWellFormed()) characters.push(first);
    else characters.push(...graph.edgesOf(target).map((edge) => first + String.fromCharCode(edge.unit)));
  }
  return characters.filter((character) => character.isWellFormed());
}

/**
 * A breadth-first search for a missing edge, which meets words by length and then in order. Every state before
 * the answer has an edge for each character, so a large alphabet costs no more than the graph's own size.
 */
export function shortestAbsent(graph: WordGraph, alphabet: Iterable<string>): string | undefined {
  const characters = [...new Set(alphabet)].sort();
  const isSeen = new Uint8Array(graph.slotCount);
  const queue = [ROOT];
  /** For each place in the queue: the place that it was reached from, and by which character. */
  const parents = [0];
  const arrivals = [''];
  for (let place = 0; place < queue.length; place++) {
    for (const character of characters) {
      const target = graph.walk(character, queue[place]);
      if (target === NO_EDGE) {
        const word = [character];
        for (let at = place; at > 0; at = parents[at]) word.push(arrivals[at]);
        return word.reverse().join('');
      }
      if (isSeen[graph.slotOf(target)]) continue;
      isSeen[graph.slotOf(target)] = 1;
      queue.push(target);
      parents.push(place);
      arrivals.push(character);
    }
  }
  return undefined;
}
