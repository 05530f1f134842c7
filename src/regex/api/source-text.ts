/** The text of patterns: escaping it, and telling a pattern object from a string. */
const CONTROL_ESCAPES = 'tnvfr';

/** As `RegExp.escape`: a pattern that matches just `text`, wherever in another pattern it is put. */
export function escapeText(text: string): string {
  // Each alternative is one character, so this takes linear time.
  const needsEscape = /^[0-9A-Za-z]|([$()*+./?[\\\]^{|}])|[\s!"#%&',:;<=>@`~\ud800-\udfff-]/gu;
  return text.replace(needsEscape, (char, syntaxChar) => {
    const unit = char.charCodeAt(0);
    if (syntaxChar) return `\\${char}`;
    if (unit >= 0x09 && unit <= 0x0d) return `\\${CONTROL_ESCAPES[unit - 0x09]}`;
    return unit <= 0xff ? `\\x${unit.toString(16)}` : `\\u${unit.toString(16)}`;
  });
}

/** Knows a `RegExp` from any realm, and a `Regex`, in the way that the language itself does. */
export function isRegExp(value: unknown): value is RegExp {
  return typeof value === 'object' && value !== null && Symbol.match in value;
}
