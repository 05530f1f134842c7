/** Surrogate pairs: telling, joining and splitting them. */
export const FIRST_SURROGATE = 0xd800;
export const SURROGATES_END = 0xe000;

export function isSurrogate(char: number): boolean {
  return char >= FIRST_SURROGATE && char < SURROGATES_END;
}

/** The number of units that a code point takes. */
export function widthOf(char: number): number {
  return char > 0xffff ? 2 : 1;
}

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

export function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}

export function joinSurrogates(high: number, low: number): number {
  return ((high - 0xd800) << 10) + (low - 0xdc00) + 0x10000;
}

export function highSurrogateOf(codePoint: number): number {
  return 0xd800 + ((codePoint - 0x10000) >> 10);
}

export function lowSurrogateOf(codePoint: number): number {
  return 0xdc00 + (codePoint & 0x3ff);
}

/** Whether `offset` lies between the two halves of a surrogate pair. */
export function splitsPair(text: string, offset: number): boolean {
  return isLowSurrogate(text.charCodeAt(offset)) && isHighSurrogate(text.charCodeAt(offset - 1));
}

/** Few enough to pass as arguments on any engine's stack. */
const UNITS_PER_CALL = 8192;

/** The string of these UTF-16 units. Unlike `TextDecoder`, it keeps lone surrogates. */
export function stringOfUnits(units: Uint16Array): string {
  if (units.length > UNITS_PER_CALL && globalThis.Buffer !== undefined)
    return Buffer.from(units.buffer, units.byteOffset, units.byteLength).toString('utf16le');
  let text = '';
  for (let start = 0; start < units.length; start += UNITS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(start, start + UNITS_PER_CALL));
  }
  return text;
}
