/** The signs beside a state's name that make it a start or an accepting state. */

export interface Marked {
  /** The cell without its marks. */
  readonly name: string;
  readonly start: boolean;
  readonly accepting: boolean;
}

/** U+F0E0 is what a word processor makes of `-->`. */
const START = /[-–—=]*(?:>|&gt;)|[→⇒⟶➔➜⮕►▶\uf0e0]|\\(?:to|rightarrow)\b|&rarr;|\((?:start|initial)\)/;
const ACCEPTING = /[*∗＊★←]|<-+|\((?:accept(?:ing)?|final)\)/;
const BOTH = /↔|<-+>/;

/** A spreadsheet needs an apostrophe before `->`, lest it see a formula. */
const LEADING = /* @__PURE__ */ new RegExp(
  `^'?(?:(${BOTH.source})|(${START.source})|${ACCEPTING.source})[\\s,]*`,
  'i',
);
const TRAILING = /(?:\((start|initial)\)|\((?:accept(?:ing)?|final)\)|[*∗＊★])$/i;
/** A state has two marks at most, and a few more do no harm. */
const MOST_MARKS = 4;

export const START_WORD: RegExp = /\b(?:start(?:ing)?|initial)\b/i;
export const ACCEPTING_WORD: RegExp = /\b(?:accept(?:s|ing|ed)?|final)\b/i;

export function readMarks(cell: string): Marked {
  let name = cell;
  let start = false;
  let accepting = false;
  for (let count = 0; count < MOST_MARKS; count++) {
    const leading = LEADING.exec(name);
    const trailing = leading ? null : TRAILING.exec(name);
    if (leading === null && trailing === null) break;
    const isStart = (leading?.[2] ?? trailing?.[1]) !== undefined;
    start ||= isStart || leading?.[1] !== undefined;
    accepting ||= !isStart;
    name = leading ? name.slice(leading[0].length) : name.slice(0, trailing!.index).trimEnd();
  }
  return { name, start, accepting };
}

/** The marks in a column of their own, where they may also be words. `undefined` if the cell holds anything else. */
export function readMarkCell(cell: string): Marked | undefined {
  const marked = readMarks(cell);
  if (marked.name === '') return marked;
  const words = cell.split(/[\s,/]+/);
  if (!words.every((word) => /^[a-z]+$/i.test(word) && (START_WORD.test(word) || ACCEPTING_WORD.test(word))))
    return undefined;
  return { name: '', start: START_WORD.test(cell), accepting: ACCEPTING_WORD.test(cell) };
}
