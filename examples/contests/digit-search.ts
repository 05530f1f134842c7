/**
 * Digit search (CTSC 2004). For each pattern and string of digits, prints the positions, counted from 1, at which
 * some match ends.
 */
import { Regex } from 'nerode/regex';
import { readInput } from './input.ts';

/** One string of millions of positions would take more memory than the search. */
const BATCH = 10_000;

const input = await readInput();
while (input.hasMore()) {
  const ends = new Regex(input.next()).ends(input.next());
  // An empty match can also end before the first digit.
  const first = ends[0] === 0 ? 1 : 0;
  for (let i = first; i < ends.length; i += BATCH) {
    process.stdout.write((i > first ? ' ' : '') + ends.slice(i, i + BATCH).join(' '));
  }
  process.stdout.write('\n');
}
