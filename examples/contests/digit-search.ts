/**
 * Digit search (CTSC 2004). For each pattern and string of digits, prints the positions, counted from 1, at which
 * some match ends.
 */
import { Regex } from 'nerode/regex';
import { readInput } from './input.ts';

const input = await readInput();
while (input.hasMore()) {
  const ends = new Regex(input.next()).ends(input.next());
  // An empty match can also end before the first digit.
  if (ends[0] === 0) ends.shift();
  console.log(ends.join(' '));
}
