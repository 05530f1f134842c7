/** The nodes for the operations that are not Boolean. */
import { asTable } from '../model/table.ts';
import { leftQuotient, prefixClosure, rightQuotient, suffixClosure } from '../operations/quotients.ts';
import { star } from '../operations/rational.ts';
import { reverse } from '../operations/reverse.ts';
import { decodeUnits } from '../utf16/decode.ts';
import { encodeCodePoints } from '../utf16/encode.ts';
import { image, preimage } from '../operations/homomorphism.ts';
import { type LazyNode, lazyNode } from './graph.ts';

export function starOf(operand: LazyNode): LazyNode {
  return lazyNode(([automaton], budget) => star(automaton, budget), [operand]);
}

/** Goes by way of code points, so that surrogate pairs are not turned round. */
export function reverseOf(operand: LazyNode): LazyNode {
  return lazyNode(
    ([automaton], budget) => encodeCodePoints(reverse(decodeUnits(asTable(automaton), budget)), budget),
    [operand],
  );
}

export function leftQuotientOf(operand: LazyNode, prefixes: LazyNode): LazyNode {
  return lazyNode(
    ([automaton, divisor], budget) => leftQuotient(automaton, divisor, budget),
    [operand, prefixes],
  );
}

export function rightQuotientOf(operand: LazyNode, suffixes: LazyNode): LazyNode {
  return lazyNode(
    ([automaton, divisor], budget) => rightQuotient(automaton, divisor, budget),
    [operand, suffixes],
  );
}

export function prefixesOf(operand: LazyNode): LazyNode {
  return lazyNode(([automaton]) => prefixClosure(automaton), [operand]);
}

export function suffixesOf(operand: LazyNode): LazyNode {
  return lazyNode(([automaton]) => suffixClosure(automaton), [operand]);
}

export function imageOf(operand: LazyNode, images: ReadonlyMap<number, string>): LazyNode {
  return lazyNode(([automaton], budget) => image(automaton, images, budget), [operand]);
}

export function preimageOf(operand: LazyNode, images: ReadonlyMap<number, string>): LazyNode {
  return lazyNode(([automaton], budget) => preimage(automaton, images, budget), [operand]);
}
