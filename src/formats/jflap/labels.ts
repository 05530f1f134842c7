/** What JFLAP makes of the text on an edge, and where that is not what a student would think. */
import { describeValue } from '../../core/arguments.ts';
import { CharSet } from '../../core/char-set.ts';

/** The characters that are read one after another. None is an epsilon move. */
export type Path = readonly (string | CharSet)[];

type Warn = (message: string) => void;

const EPSILON_SIGNS = /^[λεϵΛ]$/;
const LIST = /[^,],\s*[^,\s]/u;
/** JFLAP takes the first and third character after any `[` for the ends of a range, and looks at nothing else. */
const RANGE = /\[([^])[^]([^])/u;

/** An editor that reformats XML puts a label on a line of its own. A label that is just a line end stays. */
function withoutIndentation(label: string): string {
  return label.length > 1 && /^\s*\n/.test(label) ? label.trim() : label;
}

function readPath(label: string, hasRanges: boolean, warn: Warn): Path {
  const range = hasRanges ? RANGE.exec(label) : null;
  if (range === null) return [...label];
  const [, first, last] = range;
  const set = CharSet.range(first.codePointAt(0)!, last.codePointAt(0)!);
  if (label !== `[${first}-${last}]` || set.isEmpty) {
    const meaning = set.isEmpty
      ? 'matches nothing'
      : `is the range from ${describeValue(first)} to ${describeValue(last)}`;
    warn(`the label ${describeValue(label)} ${meaning}, as in JFLAP`);
  }
  return [set];
}

/** The alternatives that a label stands for. JFLAP 8 has no ranges. */
export function readLabel(written: string, splitCommas: boolean, hasRanges: boolean, warn: Warn): Path[] {
  const label = withoutIndentation(written);
  const shown = describeValue(label);
  if (LIST.test(label) && !/^\[.-.\]$/u.test(label)) {
    if (splitCommas) {
      const parts = label.split(',').map((part) => part.trim());
      return parts
        .filter((part) => part !== '')
        .map((part) => (EPSILON_SIGNS.test(part) ? [] : readPath(part, hasRanges, warn)));
    }
    warn(
      `the label ${shown} is one word, commas included, as in JFLAP; for a choice, use --split-commas (splitCommas)`,
    );
  } else if (EPSILON_SIGNS.test(label)) {
    warn(`the label ${shown} is a letter, as in JFLAP; an epsilon move has an empty label`);
  } else if (/[^\S\n\r\t]/.test(label)) {
    warn(`the label ${shown} reads a space, as in JFLAP`);
  } else if (label.length > 1 && /.[+|].|.\*$|^,.|.,$/u.test(label) && !RANGE.test(label)) {
    warn(`the label ${shown} is one word and not an expression, as in JFLAP`);
  }
  return [readPath(label, hasRanges, warn)];
}
