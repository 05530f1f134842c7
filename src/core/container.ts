/**
 * The one binary container for everything that is saved. All numbers are little-endian.
 *
 *   0  magic     89 4E 52 44 ("\x89NRD")
 *   4  checksum  XXH32 of all that follows
 *   8  kind      four ASCII letters
 *  12  version   of that kind's format
 *  16  sections  each a 64-bit length in bytes, then its data, padded with zeros to a multiple of 8
 */
import { isBytes, wrongArgument } from './arguments.ts';
import { checksum } from './checksum.ts';
import { FormatError } from './errors.ts';

export interface Format {
  /** Four ASCII letters. */
  readonly kind: string;
  /** What users call it, as in "keyword matcher". */
  readonly name: string;
  /** The version that is written. Every version from 1 to this one can be read. */
  readonly version: number;
}

type Section = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float64Array;

interface SectionType<T extends Section> {
  new (buffer: ArrayBufferLike, offset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

const MAGIC = 0x44524e89;
const CHECKSUM_AT = 4;
const KIND_AT = 8;
const VERSION_AT = 12;
const HEADER_BYTES = 16;
const LENGTH_BYTES = 8;

function padded(length: number): number {
  return Math.ceil(length / 8) * 8;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function writeContainer(format: Format, sections: readonly Section[]): Uint8Array {
  const size = sections.reduce(
    (sum, { byteLength }) => sum + LENGTH_BYTES + padded(byteLength),
    HEADER_BYTES,
  );
  const bytes = new Uint8Array(size);
  const view = viewOf(bytes);
  view.setUint32(0, MAGIC, true);
  bytes.set(new TextEncoder().encode(format.kind), KIND_AT);
  view.setUint32(VERSION_AT, format.version, true);
  let at = HEADER_BYTES;
  for (const { buffer, byteOffset, byteLength } of sections) {
    view.setBigUint64(at, BigInt(byteLength), true);
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at + LENGTH_BYTES);
    at += LENGTH_BYTES + padded(byteLength);
  }
  view.setUint32(CHECKSUM_AT, checksum(bytes.subarray(KIND_AT)), true);
  return bytes;
}

/** The kind of container that `bytes` claim to be, or `undefined` if they are none. */
export function containerKind(bytes: Uint8Array): string | undefined {
  if (bytes.length < HEADER_BYTES || viewOf(bytes).getUint32(0, true) !== MAGIC) return undefined;
  return String.fromCharCode(...bytes.subarray(KIND_AT, VERSION_AT));
}

/** Checks a container, then hands out its sections in the order in which they were written. */
export class ContainerReader {
  readonly version: number;
  private readonly format: Format;
  private readonly bytes: Uint8Array;
  private at = HEADER_BYTES;

  constructor(format: Format, bytes: Uint8Array) {
    if (!isBytes(bytes)) throw wrongArgument('bytes', 'a Uint8Array', bytes);
    this.format = format;
    this.bytes = bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
    if (containerKind(bytes) !== format.kind) throw new FormatError(`not a saved ${format.name}`);
    const view = viewOf(bytes);
    this.version = view.getUint32(VERSION_AT, true);
    if (this.version > format.version) {
      throw new FormatError(
        `the saved ${format.name} has format version ${this.version}, and this release reads up to ` +
          `version ${format.version}: it needs a newer nerode`,
      );
    }
    this.expect(this.version > 0, 'it has no format version');
    const isIntact = view.getUint32(CHECKSUM_AT, true) === checksum(bytes.subarray(KIND_AT));
    this.expect(isIntact, 'its checksum does not match, so it was cut short or altered');
  }

  /** The next section, as a view of the caller's bytes: copy whatever is kept. */
  next<T extends Section>(type: SectionType<T>): T {
    const start = this.at + LENGTH_BYTES;
    this.expect(start <= this.bytes.length, 'a section is missing');
    const length = Number(viewOf(this.bytes).getBigUint64(this.at, true));
    this.at = start + padded(length);
    this.expect(
      this.at <= this.bytes.length && length % type.BYTES_PER_ELEMENT === 0,
      'a section has a wrong length',
    );
    return new type(this.bytes.buffer, this.bytes.byteOffset + start, length / type.BYTES_PER_ELEMENT);
  }

  /** Call after the last section. */
  finish(): void {
    this.expect(this.at === this.bytes.length, 'it has data after its last section');
  }

  /** Throws a `FormatError` that gives `problem`, unless `holds`. */
  expect(holds: boolean, problem: string): void {
    if (!holds) throw new FormatError(`the saved ${this.format.name} is damaged: ${problem}`);
  }
}
