/** The same questions put to refa, by the route that its documentation gives, with its limits lifted. */
import { DFA, JS, NFA } from 'refa';

export function refaMinimalDfa(pattern: RegExp): DFA {
  const { expression, maxCharacter } = JS.Parser.fromLiteral(pattern).parse();
  const nfa = NFA.fromRegex(expression, { maxCharacter }, undefined, NFA.nodeFactory);
  const dfa = DFA.fromFA(nfa, DFA.nodeFactory);
  dfa.minimize();
  return dfa;
}

export function refaEquals(left: RegExp, right: RegExp): boolean {
  return refaMinimalDfa(left).structurallyEqual(refaMinimalDfa(right));
}
