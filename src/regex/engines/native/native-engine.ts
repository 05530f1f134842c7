/**
 * The runtime's `RegExp` as an engine. It backtracks, so it may be given only the texts that the backtracking bound
 * allows. A search may throw, since `RegExp` compiles late and has a stack that can overflow.
 */
export class NativeEngine {
  /** With the pattern's own flags. Equal patterns share it, so its `lastIndex` must be set before each use. */
  readonly regexp: RegExp;
  /** The same with the flag `g`, unless it heeds `lastIndex` already. */
  private resumable: RegExp | undefined;

  constructor(source: string, flags: string) {
    this.regexp = new RegExp(source, flags);
    this.resumable = flags.includes('g') || flags.includes('y') ? this.regexp : undefined;
  }

  exec(text: string, from: number): RegExpExecArray | null {
    return (from === 0 && this.resumable === undefined ? this.regexp : this.startingAt(from)).exec(text);
  }

  test(text: string, from: number): boolean {
    return (from === 0 && this.resumable === undefined ? this.regexp : this.startingAt(from)).test(text);
  }

  /** Where the match ends, or -1. */
  findEnd(text: string, from: number): number {
    const regexp = this.startingAt(from);
    return regexp.test(text) ? regexp.lastIndex : -1;
  }

  /** The texts of all matches, or none if the search fails. The pattern must not be sticky. */
  allIn(text: string): readonly string[] {
    try {
      return text.match(this.startingAt(0)) ?? [];
    } catch {
      return [];
    }
  }

  private startingAt(from: number): RegExp {
    const regexp = (this.resumable ??= new RegExp(this.regexp, `${this.regexp.flags}g`));
    regexp.lastIndex = from;
    return regexp;
  }
}
