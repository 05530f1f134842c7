/** The approaches that one would try first, written as quickly as they allow. They also check the programs' answers. */
import type { Nfa } from 'nerode/automata';

export const MODULUS = 1_000_000_007;

export function nextRank(rank: number, digit: number): number {
  return (((rank * (rank - 1)) >> 1) + 10 + digit) % 11;
}

/** Foreigner: from each start, reads on while the number stays good. */
export function goodSubstrings(text: string): number {
  const digits = Uint8Array.from(text, Number);
  const ranks = Uint8Array.from({ length: 11 << 4 }, (_, i) => nextRank(i >> 4, i & 15));
  let count = 0;
  for (let start = 0; start < digits.length; start++) {
    if (digits[start] === 0) continue;
    let end = start + 1;
    for (let rank = digits[start]; end < digits.length && digits[end] < rank; end++)
      rank = ranks[(rank << 4) | digits[end]];
    count += end - start;
  }
  return count;
}

/** Equanimous: a digit programme of its own for each bound, over sets of values that are not minimized. */
export class SignedSums {
  private readonly next: number[] = [];
  private readonly least: number[] = [];

  constructor() {
    const ids = new Map([['0', 0]]);
    for (const key of ids.keys()) {
      const values = key.split(',').map(Number);
      this.least.push(values[0]);
      for (let digit = 0; digit < 10; digit++) {
        const reached = new Set(values.flatMap((value) => [Math.abs(value - digit), value + digit]));
        const target = [...reached]
          .filter((value) => value < 73)
          .sort((a, b) => a - b)
          .join();
        if (!ids.has(target)) ids.set(target, ids.size);
        this.next.push(ids.get(target)!);
      }
    }
  }

  between(low: bigint, high: bigint): number[] {
    const before = this.below(low);
    return this.below(high + 1n).map((sum, k) => (sum - before[k] + MODULUS) % MODULUS);
  }

  private below(bound: bigint): number[] {
    const { next, least } = this;
    let [counts, sums] = [new Float64Array(least.length), new Float64Array(least.length)];
    let [tightState, tightValue] = [0, 0];
    for (const limit of Array.from(String(bound), Number)) {
      const [nextCounts, nextSums] = [new Float64Array(least.length), new Float64Array(least.length)];
      const spread = (state: number, count: number, sum: number, digits: number): void => {
        for (let digit = 0; digit < digits; digit++) {
          nextCounts[next[10 * state + digit]] += count;
          nextSums[next[10 * state + digit]] += 10 * sum + digit * count;
        }
      };
      for (let state = 0; state < least.length; state++)
        spread(state, counts[state] % MODULUS, sums[state] % MODULUS, 10);
      spread(tightState, 1, tightValue, limit);
      [tightState, tightValue] = [next[10 * tightState + limit], (10 * tightValue + limit) % MODULUS];
      [counts, sums] = [nextCounts, nextSums];
    }
    const totals = Array<number>(10).fill(0);
    least.forEach((k, state) => (totals[k] = (totals[k] + (sums[state] % MODULUS)) % MODULUS));
    return totals;
  }
}

/** Median Replace with the majority table, whose good strings a stack of up to two 1s below two 0s recognizes. */
export function majorityFillings(template: string): number {
  let counts = [1, 0, 0, 0, 0, 0, 0, 0, 0];
  for (const char of template) {
    const next = counts.map(() => 0);
    counts.forEach((count, state) => {
      const [ones, zeros] = [Math.floor(state / 3), state % 3];
      if (char !== '1') next[zeros === 2 ? state - 1 : state + 1] += count;
      if (char !== '0') next[zeros > 0 ? state - 1 : 3 * Math.min(2, ones + 1)] += count;
    });
    counts = next.map((count) => count % MODULUS);
  }
  return (
    counts.reduce((sum, count, state) => sum + (Math.floor(state / 3) >= state % 3 ? count : 0), 0) % MODULUS
  );
}

/** Digit search: keeps the list of active states of an NFA without epsilon moves, whose start no edge enters. */
export function simulateEnds(nfa: Nfa, text: string): number[] {
  const lists = nfa
    .states()
    .flatMap(({ id }) =>
      Array.from({ length: 10 }, (_, digit) => nfa.edges(id).filter(({ chars }) => chars!.has(0x30 + digit))),
    );
  const targets = Int32Array.from(lists.flat(), ({ to }) => to);
  const offsets = new Int32Array(lists.length + 1);
  lists.forEach((list, i) => (offsets[i + 1] = offsets[i] + list.length));
  const accepting = Uint8Array.from(nfa.states(), (state) => Number(state.accepting));
  const [start] = nfa.starts;
  const seenAt = new Int32Array(nfa.stateCount);
  let [active, upcoming] = [
    new Int32Array(nfa.stateCount).fill(start),
    new Int32Array(nfa.stateCount).fill(start),
  ];
  const ends: number[] = [];
  for (let at = 1, count = 1; at <= text.length; at++) {
    const digit = text.charCodeAt(at - 1) - 0x30;
    let filled = 1;
    let isEnd = accepting[start];
    for (let i = 0; i < count; i++) {
      const list = 10 * active[i] + digit;
      for (let edge = offsets[list]; edge < offsets[list + 1]; edge++) {
        const target = targets[edge];
        if (seenAt[target] === at) continue;
        seenAt[(upcoming[filled++] = target)] = at;
        isEnd |= accepting[target];
      }
    }
    if (isEnd) ends.push(at);
    [active, upcoming, count] = [upcoming, active, filled];
  }
  return ends;
}
