/**
 * Decoders that follow the WHATWG Encoding standard. Node's own do not: they misread thousands of Korean and Chinese
 * characters without an error. The package is bundled, since it comes only as ES modules.
 */
import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding.js';

/** Throws a `RangeError` for a label that the standard does not have. */
export function standardDecoder(label: string, fatal: boolean): TextDecoder {
  return new StandardDecoder(label, { fatal });
}
