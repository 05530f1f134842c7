/**
 * Streams files through a replacer. The reads are asynchronous, so that a signal can remove the temporary file of `-o`
 * while the command waits for input.
 */
import { isUtf8 } from 'node:buffer';
import { ArgumentError, type Replacer } from '../../index.ts';
import { utf8Cut } from '../../internal.ts';
import { encodingOfTexts } from '../io/encodings.ts';
import { looksBeyondAscii } from '../io/folding-settings.ts';
import { displayName, Input } from '../io/input.ts';
import { Output } from '../io/output.ts';
import { isSameFile } from '../io/paths.ts';
import { Progress } from '../io/progress.ts';
import { describeError, warn } from '../io/report.ts';
import { isAsciiOnly, MISENCODED, Transcoder } from '../io/transcoder.ts';
import { readSource, type SourceFlags } from './source.ts';

export interface ReplaceFlags extends SourceFlags {
  readonly with?: string;
  readonly output?: string;
}

interface Job {
  readonly output: Output;
  readonly flags: ReplaceFlags;
  /** Whether text in another encoding would give a wrong result. */
  readonly checksEncoding: boolean;
  newReplacer(): Replacer<Uint8Array>;
}

const CHUNK_BYTES = 1 << 18;

/** The text of a file in UTF-8, in pieces of whole characters, so that each can be checked by itself. */
async function* textOf(path: string, { output, flags }: Job, progress: Progress): AsyncGenerator<Uint8Array> {
  let input: Input | undefined;
  try {
    input = await Input.open(path);
    input.refuseIfOutput(output.written);
    const transcoder = new Transcoder(input, encodingOfTexts(flags));
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    // The bytes of an unfinished character stay at the start of the buffer.
    for (let held = 0, done = 0, length = 1; length > 0; done += length) {
      length = await input.readLater(buffer.subarray(held));
      const { hasStarted, isPassing } = transcoder;
      let text = isPassing ? buffer.subarray(0, held + length) : transcoder.write(buffer.subarray(0, length));
      if (!hasStarted && transcoder.markBytes > 0) text = Buffer.concat([Buffer.from('\ufeff'), text]);
      const cut = length === 0 ? text.length : utf8Cut(text, 0, text.length);
      yield text.subarray(0, cut);
      buffer.set(text.subarray(cut));
      held = text.length - cut;
      if (input.size !== undefined) progress.update(done, input.size);
    }
    progress.clear();
    if (transcoder.convertedFrom && output.replaced && isSameFile(input.stats, output.replaced))
      warn(`${flags.output}: warning: it was in ${transcoder.convertedFrom}, and is rewritten in UTF-8`);
  } catch (cause) {
    throw new Error(describeError(cause, displayName(path)), { cause });
  } finally {
    input?.close();
  }
}

async function rewrite(path: string, job: Job): Promise<void> {
  const { output, flags } = job;
  const replacer = job.newReplacer();
  const progress = new Progress(`replacing in ${displayName(path)}`);
  let isChecking = job.checksEncoding;
  try {
    for await (const text of textOf(path, job, progress)) {
      if (isChecking && !isUtf8(text)) {
        isChecking = false;
        progress.clear();
        warn(`${displayName(path)}: ${MISENCODED}`);
      }
      if (flags.output === undefined) progress.clear();
      output.write(replacer.write(text));
      if (output.isClosed) return;
    }
    output.write(replacer.end());
  } finally {
    progress.clear();
  }
}

export async function replace(tablePath: string, operands: string[], flags: ReplaceFlags): Promise<void> {
  const paths = operands.length > 0 ? operands : ['-'];
  if (tablePath === '-' && paths.includes('-'))
    throw new ArgumentError('the table and the text cannot both be standard input');
  const { matcher, replacements } = readSource(tablePath, flags.with === undefined, flags);
  const by = flags.with ?? replacements;
  if (by === undefined)
    throw new ArgumentError(
      `${displayName(tablePath)} has keywords but no replacements: give one with --with`,
    );
  const checksEncoding = !matcher.keywords.concat(by).every(isAsciiOnly) || looksBeyondAscii(matcher.options);
  const output = new Output(flags.output);
  const job: Job = { output, flags, checksEncoding, newReplacer: () => matcher.replacer(by) };
  try {
    for (const path of paths) if (!output.isClosed) await rewrite(path, job);
    output.commit();
  } finally {
    output.close();
  }
}
