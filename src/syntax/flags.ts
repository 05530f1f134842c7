/** The flags of `RegExp`, in the order in which it prints them. */
const FLAGS = 'dgimsuvy';

/** Puts flags in order. Throws `SyntaxError` for an unknown or repeated flag, and for `u` with `v`. */
export function normalizeFlags(flags: string): string {
  if (flags === '') return flags;
  let ordered = '';
  for (const flag of FLAGS) if (flags.includes(flag)) ordered += flag;
  if (ordered.length !== flags.length || ordered.includes('uv')) {
    throw new SyntaxError(
      `Invalid regular expression flags '${flags}': use each of ${FLAGS} at most once, and not both u and v`,
    );
  }
  return ordered;
}
