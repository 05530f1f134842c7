import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AlphabetClasses } from '../../src/core/alphabet-classes.ts';
import { CharSet } from '../../src/core/char-set.ts';

const LAST = 30;
const ALL = Array.from({ length: LAST + 1 }, (_, char) => char);
const ranges = fc.array(fc.tuple(fc.nat(LAST), fc.nat(LAST)), { maxLength: 4 });
const sets = ranges.map(CharSet.fromRanges);

test('a set holds exactly the characters of its ranges', () => {
  fc.assert(
    fc.property(ranges, (given) => {
      const members = ALL.filter((char) => given.some(([first, last]) => first <= char && char <= last));
      const set = CharSet.fromRanges(given);
      expect([...set]).toEqual(members);
      expect(ALL.filter((char) => set.has(char))).toEqual(members);
      expect([set.size, set.min, set.max]).toEqual([members.length, members[0] ?? -1, members.at(-1) ?? -1]);
      expect(set.key).toBe(CharSet.from(members).key);
    }),
  );
});

test('set operations agree with membership, and give the canonical form', () => {
  fc.assert(
    fc.property(sets, sets, (a, b) => {
      const where = (holds) => CharSet.from(ALL.filter((char) => holds(a.has(char), b.has(char))));
      expect(a.union(b)).toEqual(where((x, y) => x || y));
      expect(CharSet.unionOf([a, b])).toEqual(a.union(b));
      expect(a.intersect(b)).toEqual(where((x, y) => x && y));
      expect(a.minus(b)).toEqual(where((x, y) => x && !y));
      expect(a.complement(LAST)).toEqual(where((x) => !x));
      expect(a.equals(b)).toBe(where((x, y) => x !== y).isEmpty);
      expect(a.isSubsetOf(b)).toBe([...a].every((char) => b.has(char)));
      expect(a.intersects(b)).toBe([...a].some((char) => b.has(char)));
    }),
  );
});

test('two characters share a class exactly when no set tells them apart', () => {
  fc.assert(
    fc.property(fc.array(sets), (given) => {
      const classes = new AlphabetClasses(given, LAST);
      const signatures = ALL.map((char) => given.map((set) => set.has(char)).join());
      const distinct = [...new Set(signatures)];
      const expected = signatures.map((signature) => distinct.indexOf(signature));
      expect(classes.count).toBe(distinct.length);
      expect(ALL.map((char) => classes.classOf(char))).toEqual(expected);
      expect([...classes.fill(new Uint8Array(LAST + 1))]).toEqual(expected);
      for (const set of given) {
        expect(CharSet.unionOf(classes.classesOf(set).map((id) => classes.setOf(id)))).toEqual(set);
      }
    }),
  );
});
