/** The recipes for the operations that are not Boolean. */
import { asTable } from '../model/table.ts';
import { leftQuotient, prefixClosure, rightQuotient, suffixClosure } from '../operations/quotients.ts';
import { star } from '../operations/rational.ts';
import { reverse } from '../operations/reverse.ts';
import { decodeUnits } from '../utf16/decode.ts';
import { encodeCodePoints } from '../utf16/encode.ts';
import { image, preimage } from '../operations/homomorphism.ts';
import { type Recipe, recipe } from './recipe.ts';

export function starOf(operand: Recipe): Recipe {
  return recipe(([automaton], budget) => star(automaton, budget), [operand]);
}

/** Goes by way of code points, so that surrogate pairs are not turned round. */
export function reverseOf(operand: Recipe): Recipe {
  return recipe(
    ([automaton], budget) => encodeCodePoints(reverse(decodeUnits(asTable(automaton), budget)), budget),
    [operand],
  );
}

export function leftQuotientOf(operand: Recipe, prefixes: Recipe): Recipe {
  return recipe(
    ([automaton, divisor], budget) => leftQuotient(automaton, divisor, budget),
    [operand, prefixes],
  );
}

export function rightQuotientOf(operand: Recipe, suffixes: Recipe): Recipe {
  return recipe(
    ([automaton, divisor], budget) => rightQuotient(automaton, divisor, budget),
    [operand, suffixes],
  );
}

export function prefixesOf(operand: Recipe): Recipe {
  return recipe(([automaton]) => prefixClosure(automaton), [operand]);
}

export function suffixesOf(operand: Recipe): Recipe {
  return recipe(([automaton]) => suffixClosure(automaton), [operand]);
}

export function imageOf(operand: Recipe, images: ReadonlyMap<number, string>): Recipe {
  return recipe(([automaton], budget) => image(automaton, images, budget), [operand]);
}

export function preimageOf(operand: Recipe, images: ReadonlyMap<number, string>): Recipe {
  return recipe(([automaton], budget) => preimage(automaton, images, budget), [operand]);
}
