const LINE_BREAKS: Record<string, string> = { '\n': 'n', '\r': 'r', '\u2028': 'u2028', '\u2029': 'u2029' };

/** A pattern as `RegExp.prototype.source` gives it: fit to stand between two slashes on one line. */
export function escapeSource(source: string): string {
  let escaped = '';
  let inClass = false;
  let afterBackslash = false;
  for (const char of source) {
    const lineBreak = LINE_BREAKS[char] as string | undefined;
    if (!afterBackslash) {
      if (lineBreak !== undefined || (char === '/' && !inClass)) escaped += '\\';
      else if (char === '[' || char === ']') inClass = char === '[';
    }
    escaped += lineBreak ?? char;
    afterBackslash = !afterBackslash && char === '\\';
  }
  return escaped || '(?:)';
}

/** Knows a `RegExp` from any realm, and a `Regex`, in the way that the language itself does. */
export function isRegExp(value: unknown): value is RegExp {
  return typeof value === 'object' && value !== null && Symbol.match in value;
}
