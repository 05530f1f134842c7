/** Recognizes RE2's syntax at the place where a JavaScript pattern is malformed, so that the error can say so. */

const GROUP = /\(\?(?:P<|[imsU-]+\)|[ims-]*U[imsU-]*:)/;
/** JavaScript ends the class at the first bracket, and objects to the last. */
const POSIX_CLASS = /\[:\^?[a-z]+:\](?:\\.|[^\\[\]]|\[:\^?[a-z]+:\]){0,99}\]/;
const ESCAPE = /\\(?:Q.*?(?:\\E|$)|[Az]|x\{|[pP](?:[A-Z]|\{\^|\{[A-Z][a-z]\w*\}))/;

/** What to add to the message of a syntax error at `position`. Mostly nothing. */
export function re2Hint(source: string, position: number): string {
  // eslint-disable-next-line nerode/no-redos -- undecided: each POSIX class is followed for at most 99 items
  const forms = new RegExp(`${GROUP.source}|${POSIX_CLASS.source}|${ESCAPE.source}|(\\\\.)`, 'gs');
  for (const { 0: form, 1: otherEscape, index } of source.matchAll(forms)) {
    if (index > position) break;
    if (index + form.length > position && otherEscape === undefined)
      return "; for a pattern written for Go or RE2, use the option syntax: 're2'";
  }
  return '';
}
