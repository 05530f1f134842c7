/** The list of places at which keywords end, as pairs of an end offset and the first keyword that ends there. */
import { EVENTS, TRACE } from '../../layout';
import { firstHitState, hitOf } from './machine';

export let eventCount = 0;

export function startEvents(count: i32): void {
  eventCount = count;
}

/** Writes the pair in any case and keeps it only for a hit, which saves a branch that cannot be predicted. @inline */
function append(count: i32, end: i32, state: i32): i32 {
  const hit = hitOf(state);
  store<i32>(count << 3, end, EVENTS);
  store<i32>(count << 3, hit, EVENTS + 4);
  return count + i32(hit >= 0);
}

/** @inline */
export function record(end: i32, state: i32): void {
  if (state >= firstHitState) eventCount = append(eventCount, end, state);
}

/** A bit for each of sixteen states in the trace, set where it is above `plain`. @inline */
function sixteenFlags(address: i32, plain: v128): u64 {
  const first = i16x8.narrow_i32x4_s(
    i32x4.gt_s(v128.load(address, TRACE), plain),
    i32x4.gt_s(v128.load(address, TRACE + 16), plain),
  );
  const second = i16x8.narrow_i32x4_s(
    i32x4.gt_s(v128.load(address, TRACE + 32), plain),
    i32x4.gt_s(v128.load(address, TRACE + 48), plain),
  );
  return i8x16.bitmask(i8x16.narrow_i16x8_s(first, second)) as u32 as u64;
}

/** Records the hits in the trace of a block that starts at `start`. Its length is a multiple of 64. */
export function collect(start: i32, length: i32): void {
  const plain = i32x4.splat(firstHitState - 1);
  let count = eventCount;
  for (let at = 0; at < length; at += 64) {
    const address = at << 2;
    let flags =
      sixteenFlags(address, plain) |
      (sixteenFlags(address + 64, plain) << 16) |
      (sixteenFlags(address + 128, plain) << 32) |
      (sixteenFlags(address + 192, plain) << 48);
    for (; flags !== 0; flags &= flags - 1) {
      const place = at + (ctz(flags) as i32);
      count = append(count, start + place + 1, load<i32>(place << 2, TRACE));
    }
  }
  eventCount = count;
}
