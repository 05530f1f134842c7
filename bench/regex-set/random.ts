/** A seeded source of choices, so that each run has the same patterns and texts. */
let state = 1;

export function reseed(): void {
  state = 1;
}

export function below(bound: number): number {
  return (state = (state * 48271) % 2147483647) % bound;
}

export function pick<T>(choices: ArrayLike<T>): T {
  return choices[below(choices.length)];
}

export function draw(alphabet: string, length: number): string {
  return Array.from({ length }, () => pick(alphabet)).join('');
}
