/** Runs tests twice: as users get `Regex`, and with only nerode's own engines. */
import { describe } from 'vitest';
import { WAYS } from './ways.ts';

export function describeBothWays(define: (Regex: (typeof WAYS)[string]) => void): void {
  for (const [name, Class] of Object.entries(WAYS)) describe(name, () => define(Class));
}
