/**
 * Foreigner (Codeforces 1142D). The numbers 1 to 9 are good, and so is the k-th good number followed by a digit
 * below k mod 11. For each string of digits, prints how many of its substrings are good.
 */
import { Dfa } from 'nerode/automata';
import { readInput } from './input.ts';

// A state is the rank, modulo 11, of the number that has been read.
const good = Dfa.explore<number | 'start'>({
  alphabet: '0123456789',
  start: 'start',
  step(rank, char) {
    const digit = Number(char);
    if (rank === 'start') return digit > 0 ? digit : undefined;
    return digit < rank ? ((rank * (rank - 1)) / 2 + 10 + digit) % 11 : undefined;
  },
  accept: (rank) => rank !== 'start',
});

const input = await readInput();
while (input.hasMore()) console.log(String(good.countSubstrings(input.next())));
