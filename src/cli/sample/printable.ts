/** Drawn uniformly, a dot is nearly always a character that nobody can read, and sometimes half of one. */
import { CharSet, Language, Nfa } from '../../automata/index.ts';
import { Budget, MAX_CODE_POINT, MAX_UNIT, TableBuilder } from '../../internal.ts';

const PRINTABLE_ASCII = CharSet.range(0x20, 0x7e);
/** The letters of Latin-1, for a class such as `[^\0-\x7f]`. */
const FALLBACK = CharSet.range(0xc0, 0xff);
/** Nobody lists these, so a set that has one was written as a dot, `\s` or a negation. */
const TELLTALES = [0x0b, MAX_UNIT, MAX_CODE_POINT];

function narrowed(chars: CharSet): CharSet {
  if (chars.size === 1 || !TELLTALES.some((char) => chars.has(char))) return chars;
  return chars.intersect(chars.intersects(PRINTABLE_ASCII) ? PRINTABLE_ASCII : FALLBACK);
}

/** The members whose characters are printable ASCII wherever the language takes nearly any. */
export function printableMembers(language: Language): Language {
  const dfa = language.toDfa();
  const builder = new TableBuilder(new Budget(Infinity));
  const labels = new Map<string, CharSet>();
  for (let state = 0; state < dfa.stateCount; state++) {
    builder.addState(dfa.isAccepting(state));
    for (const { chars, to } of dfa.edges(state)) {
      const { key } = chars!;
      if (!labels.has(key)) labels.set(key, narrowed(chars!));
      builder.addEdge(state, labels.get(key)!, to);
    }
  }
  return Language.of(new Nfa(builder.build(dfa.starts)), { maxStates: Infinity });
}
