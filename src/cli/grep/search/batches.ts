/** Packs the inputs into shared buffers, as blocks of whole lines. Small files share a buffer and large ones span many. */
import type { BigIntStats } from 'node:fs';
import { LimitError } from '../../../index.ts';
import { CR, LF } from '../../../internal.ts';
import type { EncodingChoice } from '../../io/encodings.ts';
import { Input } from '../../io/input.ts';
import { standardOutput } from '../../io/output.ts';
import type { Found } from '../../io/paths.ts';
import { TextStream } from '../../io/text-stream.ts';
import { BATCH_BYTES, BufferPool } from './buffer-pool.ts';
import type { Span } from '../matchers/matcher.ts';

const BLOCKS_PER_BATCH = 256;
/** Blocks that need no buffer go several to a message. */
const LIGHT_BLOCKS_PER_BATCH = 4;
/** How much is read to find where an unread block can end. */
const TAIL_BYTES = 1 << 12;
/** The longest string that Node can hold, rounded down. */
const LONGEST_LINE = 500 << 20;

/** One input, shared by its blocks. */
export interface Source {
  readonly path: string;
  /** Set by the consumer once nothing more of this input matters. */
  isSettled: boolean;
}

export interface Block extends Span {
  readonly source: Source;
  /** The offset of the block in its input. */
  readonly offset: number;
  readonly isLast: boolean;
  /** Why the input ends here, if it is for a fault. */
  readonly error?: unknown;
  /** Why it is left out, if that is no fault. */
  readonly warning?: string | undefined;
}

export interface Batch {
  /** Unread blocks whose lines are not printed have none. */
  readonly buffer: SharedArrayBuffer | undefined;
  readonly blocks: readonly Block[];
  /** The file from which the thread that searches the blocks must read them. It stays open until `recycle`. */
  readonly unread?: Input;
  /** Whether the next read may wait for a long time, so that all results so far must be shown first. */
  readonly mayWait: boolean;
}

export interface ReadingOptions {
  readonly encoding: EncodingChoice;
  readonly printsLines: boolean;
  /** Whether a zero byte ends a line. */
  readonly nullData: boolean;
}

export class BatchReader {
  /** The size of the regular files opened so far, and how much of all inputs has been read. */
  knownBytes: number = 0;
  bytesRead: number = 0;
  /** Whether large files are only cut into blocks here. One reader could not keep several threads busy. */
  leavesReading: boolean = false;
  private readonly options: ReadingOptions;
  private readonly lineEnd: number;
  /** The file that lines are printed to, which must not be searched. */
  private readonly output: BigIntStats | undefined;
  private readonly pool = new BufferPool();
  private bytes: Buffer<SharedArrayBuffer> = this.pool.take(BATCH_BYTES);
  private blocks: Block[] = [];
  /** The bytes from `start` to `filled` have been read, but are in no block yet. */
  private start = 0;
  private filled = 0;

  constructor(options: ReadingOptions) {
    this.options = options;
    this.lineEnd = options.nullData ? 0 : LF;
    this.output = options.printsLines ? standardOutput.written : undefined;
  }

  *read(files: Iterable<Found>): Generator<Batch> {
    for (const { path, mayWait, error, warning } of files) {
      const source = { path, isSettled: false };
      // Even an empty batch makes the threads hand in what they have.
      if (mayWait && (this.blocks.length > 0 || this.bytesRead > 0)) yield this.finishBatch(true);
      try {
        if (error !== undefined || warning !== undefined) this.abandon(source, error, warning);
        else yield* this.readSource(source);
      } catch (error) {
        this.abandon(source, error);
      }
      if (this.blocks.length >= BLOCKS_PER_BATCH) yield this.finishBatch(false);
    }
    if (this.blocks.length > 0) yield this.finishBatch(true);
  }

  /** Takes back the buffer of a batch that has been printed. */
  recycle({ buffer, unread }: Batch): void {
    unread?.close();
    if (buffer !== undefined) this.pool.giveBack(buffer);
  }

  private abandon(source: Source, error: unknown, warning?: string): void {
    this.filled = this.start;
    this.blocks.push({ source, start: this.start, end: this.start, offset: 0, isLast: true, error, warning });
  }

  private *readSource(source: Source): Generator<Batch> {
    const input = new Input(source.path);
    const mayWait = input.size === undefined;
    this.knownBytes += input.size ?? 0;
    let offset = 0;
    let lineEnd = this.options.nullData ? this.lineEnd : undefined;
    const addBlock = (end: number, isLast: boolean): void => {
      if (lineEnd === CR)
        for (let at = this.start; at < end; at++) if (this.bytes[at] === CR) this.bytes[at] = LF;
      this.blocks.push({ source, start: this.start, end, offset, isLast });
      offset += end - this.start;
      this.start = end;
    };
    try {
      if (this.output) input.refuseIfOutput(this.output);
      const stream = new TextStream(input, this.options.encoding, this.options.nullData);
      offset = stream.markBytes;
      // No line ends in the bytes from `start` to `searched`.
      for (let searched = 0; !source.isSettled;) {
        if (this.filled === this.bytes.length) {
          if (this.blocks.length > 0) yield this.finishBatch(false);
          else this.pool.giveBack(this.moveUnfinished());
          if (this.leavesReading && lineEnd === this.lineEnd && stream.isSeekable) {
            const reached = yield* this.cutUnread(input, source, offset);
            if (reached > offset) {
              stream.seek((offset = reached));
              this.filled = searched = 0;
            }
          }
          continue;
        }
        const length = stream.read(this.bytes, this.filled);
        this.filled += length;
        this.bytesRead += length;
        const isFull = this.filled === this.bytes.length;
        if (length > 0 && !isFull && !mayWait) continue;

        const fresh = this.bytes.subarray(this.start + searched, this.filled);
        // A file with carriage returns and no line feed in a whole buffer is from the classic Mac OS.
        if (lineEnd === undefined && fresh.includes(LF)) lineEnd = LF;
        else if (length === 0 || this.filled - this.start >= BATCH_BYTES) {
          lineEnd ??= this.bytes.subarray(this.start, this.filled).includes(CR) ? CR : LF;
        }
        if (length === 0) break;
        const last = fresh.lastIndexOf(lineEnd ?? LF);
        if (last >= 0) addBlock(this.start + searched + last + 1, false);
        searched = this.filled - this.start;
        if (last >= 0 && mayWait) yield this.finishBatch(true);
      }
      if (source.isSettled) this.filled = this.start;
      addBlock(this.filled, true);
    } finally {
      input.close();
    }
  }

  /** Cuts blocks from `from` on while the file is long and its lines are short. Returns the offset after them. */
  private *cutUnread(input: Input, source: Source, from: number): Generator<Batch, number> {
    const tail = Buffer.allocUnsafe(TAIL_BYTES);
    const most = this.options.printsLines ? 1 : LIGHT_BLOCKS_PER_BATCH;
    let offset = from;
    // The unfinished line is read again with the first block.
    for (let counted = from + this.filled; !source.isSettled;) {
      const blocks: Block[] = [];
      while (blocks.length < most && offset + BATCH_BYTES < input.size!) {
        const tailStart = BATCH_BYTES - TAIL_BYTES;
        const last = tail.subarray(0, input.read(tail, 0, offset + tailStart)).lastIndexOf(this.lineEnd);
        if (last < 0) break;
        blocks.push({ source, start: 0, end: tailStart + last + 1, offset, isLast: false });
        offset += tailStart + last + 1;
      }
      if (blocks.length === 0) break;
      this.bytesRead += offset - counted;
      counted = offset;
      const buffer = this.options.printsLines ? this.pool.take(BATCH_BYTES).buffer : undefined;
      yield { buffer, blocks, unread: input.share(), mayWait: false };
    }
    return offset;
  }

  private finishBatch(mayWait: boolean): Batch {
    const batch = { buffer: this.moveUnfinished(), blocks: this.blocks, mayWait };
    this.blocks = [];
    return batch;
  }

  /** Starts a new buffer with the unfinished line, and room for it to grow. Returns the old one. */
  private moveUnfinished(): SharedArrayBuffer {
    const unfinished = this.bytes.subarray(this.start, this.filled);
    if (unfinished.length >= LONGEST_LINE) throw new LimitError('a line has too many bytes', LONGEST_LINE);
    this.bytes = this.pool.take(Math.min(LONGEST_LINE, Math.max(BATCH_BYTES, 2 * unfinished.length)));
    this.start = 0;
    this.filled = unfinished.length;
    // Between shared buffers, `copy` moves a byte at a time.
    if (unfinished.length > 0) this.bytes.fill(unfinished, 0, unfinished.length);
    return unfinished.buffer;
  }
}
