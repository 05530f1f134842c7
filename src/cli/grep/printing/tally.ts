/** Follows the blocks of each file in order: counts its lines, prints its results, and settles it early if it can. */
import { hasCode } from '../../io/blocking.ts';
import { describeError, warn } from '../../io/report.ts';
import { MISENCODED } from '../../io/transcoder.ts';
import type { Block, Source } from '../search/batches.ts';
import type { LinePrinter } from './line-printer.ts';
import type { Selected } from '../search/select.ts';
import type { Style } from './style.ts';
import type { Outcome } from '../search/task.ts';

/** What is printed for each file. */
export type Report = 'lines' | 'count' | 'name-if-any' | 'name-if-none' | 'nothing';

export interface TallyOptions {
  readonly report: Report;
  readonly maxCount: number;
  /** What standard input is called. */
  readonly label: string;
  readonly skipsBinary: boolean;
  readonly hidesErrors: boolean;
}

export class Tally {
  hasSelected: boolean = false;
  hasFailed: boolean = false;
  private readonly style: Style;
  private readonly printer: LinePrinter;
  private readonly options: TallyOptions;
  private source: Source | undefined;
  private count = 0;
  private isBinary = false;
  private hasWarned = false;
  private isBroken = false;

  constructor(style: Style, printer: LinePrinter, options: TallyOptions) {
    this.style = style;
    this.printer = printer;
    this.options = options;
  }

  /** `bytes` matter only where lines are printed. */
  add(bytes: Buffer, { source, offset, isLast, error, warning }: Block, outcome: Outcome): void {
    const file = source.path === '-' ? this.options.label : source.path;
    if (warning !== undefined) return this.options.hidesErrors ? undefined : this.warn(`${file}: ${warning}`);
    if (source !== this.source) {
      this.source = source;
      this.count = 0;
      this.isBinary = this.hasWarned = this.isBroken = false;
      this.printer.startFile(file);
    }
    if (this.isBroken) return;
    if (error !== undefined || outcome instanceof Error) {
      this.hasFailed = this.isBroken = source.isSettled = true;
      if (!this.options.hidesErrors) this.warn(describeError(error ?? outcome, file));
      // As in GNU grep, a folder counts as a file without lines.
      if (!hasCode(error ?? outcome, 'EISDIR')) return;
    } else if (!source.isSettled) source.isSettled = this.take(file, bytes, offset, outcome);
    if (!isLast) return;
    const { report } = this.options;
    if (report === 'count') this.style.count(file, this.count);
    else if (report === (this.count > 0 ? 'name-if-any' : 'name-if-none')) this.style.file(file);
  }

  /** Returns whether the rest of the file can be passed over. */
  private take(file: string, bytes: Buffer, offset: number, selected: Selected): boolean {
    const { report, maxCount, skipsBinary } = this.options;
    this.isBinary ||= selected.isBinary;
    if (this.isBinary && skipsBinary) return true;
    if (selected.isMisencoded && !this.isBinary && !this.hasWarned) {
      this.hasWarned = true;
      this.warn(`${file}: ${MISENCODED}`);
    }
    const taken = Math.min(selected.count, maxCount - this.count);
    this.count += taken;
    this.hasSelected ||= taken > 0;
    if (report === 'count') return this.count === maxCount;
    if (report !== 'lines') return this.count > 0;
    if (this.isBinary) {
      if (taken > 0) this.warn(`${file}: binary file matches`);
      this.printer.hasPrinted ||= taken > 0;
      return taken > 0 || this.count === maxCount;
    }
    this.printer.printBlock(bytes, offset, selected, taken);
    return this.count === maxCount && !this.printer.owesContext;
  }

  private warn(message: string): void {
    this.style.flush();
    warn(message);
  }
}
