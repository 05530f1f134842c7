/** Lists the ends of all lines, for numbering them and for `grep -v`. */
import { TEXT } from '../../lines/layout';
import { finish, reportHits } from './verdicts';
import { lineFeedsAt } from './line';

/** Reports every line feed in a window of `length` bytes as a hit. */
export function findLineFeeds(length: i32): i32 {
  memory.fill(TEXT + length, 0, 64);
  for (let at = TEXT; at < TEXT + length; at += 64) {
    const low = lineFeedsAt(at) | (lineFeedsAt(at + 16) << 16);
    const high = lineFeedsAt(at + 32) | (lineFeedsAt(at + 48) << 16);
    reportHits(at, (low as u32 as u64) | ((high as u64) << 32));
  }
  return finish();
}
