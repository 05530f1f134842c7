/** Finds the place that an error about a malformed ECMAScript pattern should point at. */
import { RegExpValidator } from '@eslint-community/regexpp';

/**
 * The offset of the construct that makes a pattern malformed. regexpp reports where it stopped, which is mostly
 * past that construct, so the pattern is read once more to see what was the last good one.
 */
export function locateFault(source: string, flags: string, problem: string): number {
  const unicodeSets = flags.includes('v');
  let readTo = 0;
  const atoms: number[] = [];
  const brackets: number[] = [];
  const names = new Set<string | null>();
  const references: [start: number, name: string][] = [];

  function pass(_start: number, end: number): void {
    readTo = end;
  }
  function passAtom(start: number, end: number): void {
    atoms.push(start);
    readTo = end;
  }
  function open(start: number): void {
    brackets.push(start);
    readTo = start;
  }
  function close(_start: number, end: number): void {
    brackets.pop();
    readTo = end;
  }

  const validator = new RegExpValidator({
    ecmaVersion: 2025,
    onAlternativeEnter: (start) => pass(start, start),
    onGroupEnter: open,
    onGroupLeave: close,
    onCapturingGroupEnter(start, name) {
      names.add(name);
      open(start);
    },
    onCapturingGroupLeave: close,
    onLookaroundAssertionEnter: open,
    onLookaroundAssertionLeave: close,
    onCharacterClassEnter(start, negated) {
      open(start);
      readTo += negated ? 2 : 1;
    },
    onCharacterClassLeave: close,
    onClassStringDisjunctionEnter: open,
    onClassStringDisjunctionLeave: close,
    onQuantifier: pass,
    onEdgeAssertion: pass,
    onWordBoundaryAssertion: pass,
    onAnyCharacterSet: passAtom,
    onEscapeCharacterSet: passAtom,
    onUnicodePropertyCharacterSet: passAtom,
    onCharacter: passAtom,
    onBackreference(start, end, name) {
      if (typeof name === 'string') references.push([start, name]);
      pass(start, end);
    },
  });
  try {
    validator.validatePattern(source, 0, source.length, { unicode: flags.includes('u'), unicodeSets });
  } catch {
    if (problem.startsWith('Unterminated') || problem.startsWith('Negated')) return brackets.at(-1) ?? readTo;
    // Except under `v`, the hyphen of a range is reported as a character too.
    if (problem.startsWith('Range')) return atoms.at(unicodeSets ? -2 : -3) ?? readTo;
    if (problem.endsWith('referenced')) return references.find(([, name]) => !names.has(name))?.[0] ?? readTo;
  }
  return readTo;
}
