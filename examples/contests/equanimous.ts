/**
 * Equanimous (XIX Open Cup, Grand Prix of China, E). f(m) is the least absolute value that + and - between the
 * digits of m can give. Reads the number of queries, then l and r for each. For each k from 0 to 9, prints the sum
 * of the m in [l, r] with f(m) = k, modulo 10^9 + 7.
 */
import { Dfa } from 'nerode/automata';
import { readInput } from './input.ts';

/** A best choice of signs never needs a running total above this. */
const LARGEST = 72;

// A state is the set of absolute values that the digits so far can give, in ascending order.
const reachable = Dfa.explore({
  alphabet: '0123456789',
  start: Uint8Array.of(0),
  step(values, char) {
    const digit = Number(char);
    const next = new Set<number>();
    for (const value of values) next.add(Math.abs(value - digit)).add(value + digit);
    return Uint8Array.from([...next].filter((value) => value <= LARGEST)).sort();
  },
  output: (values) => values[0],
});
const minimal = reachable.minimize();
console.error(`${reachable.stateCount} states, which minimize to ${minimal.stateCount}`);

const numbers = minimal.numbers({ modulo: 1_000_000_007 });
const input = await readInput();
const answers = Array.from({ length: Number(input.next()) }, () => {
  const { byOutput } = numbers.between(input.next(), input.next());
  return Array.from({ length: 10 }, (_, k) => byOutput.get(k)!.sum).join(' ');
});
console.log(answers.join('\n'));
