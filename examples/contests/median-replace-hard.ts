/**
 * Median Replace Hard (XX Open Cup, Grand Prix of Tokyo, J). A step replaces three adjacent bits x y z by
 * P[x + 2y + 4z], and a string is good if steps can take it to 1. Reads the number of cases, then the 8 bits of P
 * and a template of 0, 1 and ? for each. Prints the number of good fillings, modulo 10^9 + 7.
 */
import { Dfa, Language } from 'nerode/automata';
import { readInput } from './input.ts';

const TRIPLES = ['000', '100', '010', '110', '001', '101', '011', '111'];

/** The definition, with a memo. A string is held as the number whose bits are a 1 and then the string backwards. */
function goodness(table: string): (word: string) => boolean {
  const known = new Int8Array(1 << 22);
  function isGood(bits: number): boolean {
    if (bits < 8) return bits === 0b11;
    for (let at = 0; !known[bits] && bits >> at >= 8; at++) {
      const replaced = ((bits >> (at + 3)) << 1) | Number(table[(bits >> at) & 7]);
      if (isGood((replaced << at) | (bits & ((1 << at) - 1)))) return (known[bits] = 1) > 0;
    }
    return (known[bits] ||= -1) > 0;
  }
  return (word) =>
    word.length % 2 === 1 && isGood([...word].reduceRight((bits, bit) => 2 * bits + Number(bit), 1));
}

/** Steps shorten a string, so only the good strings are exactly 1 and all that one step takes to one of them. */
function isProved(candidate: Dfa, table: string): boolean {
  // The letters a to h mark the place of the step, and say which triple was there.
  const spelling = (images: string | string[]): Record<string, string> =>
    Object.fromEntries([...'abcdefgh01'].map((letter, i) => [letter, images[i] ?? letter]));
  const undone = Language.of(candidate)
    .inverseHomomorphism(spelling(table))
    .intersect(/[01]*[a-h][01]*/)
    .homomorphism(spelling(TRIPLES));
  return undone.union(['1']).equals(candidate);
}

function machineFor(table: string): Dfa {
  const learned = Dfa.learn({ alphabet: '01', member: goodness(table), depth: 10 });
  if (!isProved(learned, table)) throw new Error(`the machine that was learned for ${table} is wrong`);
  console.error(`${table}: ${learned.complete().stateCount} states, proved`);
  return learned;
}

const machines = new Map<string, Dfa>();
const input = await readInput();
for (let cases = Number(input.next()); cases > 0; cases--) {
  const table = input.next();
  if (!/^[01]{8}$/.test(table)) throw new Error(`P must be 8 bits, not ${table}`);
  if (!machines.has(table)) machines.set(table, machineFor(table));
  console.log(String(machines.get(table)!.countFillings(input.next(), { modulo: 1_000_000_007 })));
}
