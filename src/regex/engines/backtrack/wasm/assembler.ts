/** Just enough of the WebAssembly binary format to write one function of 32-bit integers and vectors. */

/** The target of a branch. Its depth is worked out when the code is encoded. */
export type Label = symbol;

/** Bytes in the order of execution, nested in any way. */
export type Code =
  number | readonly Code[] | { readonly opens: Label } | { readonly closes: Label } | { readonly to: Label };

function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

function signed(value: number): number[] {
  return value >= -0x40 && value < 0x40 ? [value & 0x7f] : [(value & 0x7f) | 0x80, ...signed(value >> 7)];
}

type Operator = (...operands: Code[]) => Code;

function operator(...opcode: number[]): Operator {
  return (...operands) => [operands, opcode];
}

const VOID = 0x40;
const I32 = 0x7f;
const V128 = 0x7b;
const SIMD = 0xfd;

export const int = (value: number): Code => [0x41, signed(value)];
export const get = (local: number): Code => [0x20, local];
export const set = (local: number, value: Code): Code => [value, 0x21, local];
export const tee = (local: number, value: Code): Code => [value, 0x22, local];

export const not: Operator = operator(0x45);
export const equal: Operator = operator(0x46);
export const less: Operator = operator(0x48);
export const greater: Operator = operator(0x4a);
export const atMost: Operator = operator(0x4c);
export const atMostUnsigned: Operator = operator(0x4d);
export const atLeast: Operator = operator(0x4e);
export const trailingZeros: Operator = operator(0x68);
export const add: Operator = operator(0x6a);
export const subtract: Operator = operator(0x6b);
export const and: Operator = operator(0x71);
export const or: Operator = operator(0x72);
export const xor: Operator = operator(0x73);
export const shiftLeft: Operator = operator(0x74);
export const shiftRight: Operator = operator(0x75);
/** The first operand if the third is not zero, and otherwise the second. */
export const select: Operator = operator(0x1b);
export const leave: Operator = operator(0x0f);
export const callImport: Operator = operator(0x10, 0);

export const load = (address: Code, offset: number = 0): Code => [address, 0x28, 0, unsigned(offset)];
export const loadUnit = (address: Code, offset: number = 0): Code => [address, 0x2f, 0, unsigned(offset)];
export const store = (address: Code, offset: number, value: Code): Code => [
  address,
  value,
  0x36,
  0,
  unsigned(offset),
];

/** Vectors of eight UTF-16 units. */
export const loadUnits = (address: Code, offset: number = 0): Code => [
  address,
  SIMD,
  0x00,
  0,
  unsigned(offset),
];
export const unitsEqual: Operator = operator(SIMD, 0x2d);
export const unitsAtMost: Operator = operator(SIMD, 0x34);
export const unitsSubtract: Operator = operator(SIMD, 0x91, 0x01);
export const unitsOr: Operator = operator(SIMD, 0x50);
/** A bit for each byte of a vector. */
export const byteMask: Operator = operator(SIMD, 0x64);

export const jump = (to: Label): Code => [0x0c, { to }];
export const jumpIf = (condition: Code, to: Label): Code => [condition, 0x0d, { to }];

export function jumpByTable(index: Code, targets: readonly Label[]): Code {
  return [index, 0x0e, unsigned(targets.length - 1), targets.map((to) => ({ to }))];
}

/** A jump to the label of a block goes to its end. */
export const openBlock = (label: Label): Code => [0x02, VOID, { opens: label }];
export const close = (label: Label): Code => [0x0b, { closes: label }];

export function block(body: (end: Label) => Code): Code {
  const label = Symbol();
  return [openBlock(label), body(label), close(label)];
}

export function loop(body: (again: Label) => Code): Code {
  const label = Symbol();
  return [0x03, VOID, { opens: label }, body(label), close(label)];
}

export function when(condition: Code, ...body: Code[]): Code {
  const label = Symbol();
  return [condition, 0x04, VOID, { opens: label }, body, close(label)];
}

/** Unlike `select`, it evaluates only the value that it gives. */
export function either(condition: Code, ifSo: Code, otherwise: Code): Code {
  const label = Symbol();
  return [condition, 0x04, I32, { opens: label }, ifSo, 0x05, otherwise, close(label)];
}

function encode(code: Code): number[] {
  const bytes: number[] = [];
  const depths = new Map<Label, number>();
  const visit = (part: Code): void => {
    if (typeof part === 'number') bytes.push(part);
    else if ('length' in part) part.forEach(visit);
    else if ('opens' in part) depths.set(part.opens, depths.size);
    else if ('closes' in part) depths.delete(part.closes);
    else bytes.push(...unsigned(depths.size - 1 - depths.get(part.to)!));
  };
  visit(code);
  return bytes;
}

function sized(code: Code): Code {
  const bytes = encode(code);
  return [unsigned(bytes.length), bytes];
}

function name(text: string): Code {
  return sized(Array.from(text, (char) => char.charCodeAt(0)));
}

function signature(parameters: number): Code {
  return [0x60, parameters, new Array<number>(parameters).fill(I32), 1, I32];
}

export interface FunctionShape {
  /** Locals are numbered in this order: the parameters, the other integers, the vectors. */
  readonly parameters: number;
  readonly integers: number;
  readonly vectors: number;
}

/** A module that imports `env.memory` and a function `env.ask` of two integers, and exports `body` as `run`. */
export function assemble(
  { parameters, integers, vectors }: FunctionShape,
  body: Code,
): Uint8Array<ArrayBuffer> {
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const types = [1, sized([2, signature(2), signature(parameters)])];
  const imports = [2, sized([2, name('env'), name('ask'), 0, 0, name('env'), name('memory'), 2, 0, 0])];
  const functions = [3, sized([1, 1])];
  const exports = [7, sized([1, name('run'), 0, 1])];
  const code = [10, sized([1, sized([2, integers, I32, vectors, V128, body, 0x0b])])];
  return Uint8Array.from(encode([header, types, imports, functions, exports, code]));
}
