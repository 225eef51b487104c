// Orders a range of pairs by their digests, and keeps the order of those that tie. A long range gets a radix sort.

import { ENGINE_CAN_SORT } from '../shared/codes';
import { MOST_BUCKET_BITS, type Workspace } from './workspace';

const INSERTION_LIMIT = 32;

/**
 * The engine can sort the pairs as 64-bit integers. That needs no warming up, which makes it the faster way on a first
 * call. Dealing into buckets is faster once warm, and a list longer than this warms it up by itself.
 */
const ENGINE_SORT_LIMIT = 8192;
const FEWEST_FOR_ENGINE = 9;

export function orderRange(space: Workspace, low: number, high: number): void {
  const { order, pairs } = space;
  if (order.length <= ENGINE_SORT_LIMIT && high - low >= FEWEST_FOR_ENGINE && ENGINE_CAN_SORT) {
    new BigInt64Array(pairs.buffer, 8 * low, high - low).sort();
    return;
  }
  if (high - low > INSERTION_LIMIT) partition(space, 2 * low, 2 * high);
  insertionSort(pairs, 2 * low, 2 * high);
}

// From here on, `from` and `to` are indexes into the pairs.

/** Deals the pairs into buckets by their digests, until each bucket is short or has only one digest. */
function partition(space: Workspace, from: number, to: number): void {
  const buckets = chooseBuckets(space.pairs, from, to);
  if (buckets.count === 1) return;
  countPairs(space, from, to, buckets);
  const longBuckets = placeBuckets(space, from, buckets);
  dealPairs(space, from, to, buckets);
  space.counts.fill(0, 0, buckets.count);
  for (let n = 0; n < longBuckets.length; n += 2) partition(space, longBuckets[n]!, longBuckets[n + 1]!);
}

/**
 * A digest belongs in bucket `(digest >> shift) - first`. Subtracting before the shift could overflow, which is slow.
 */
interface DigestBuckets {
  first: number;
  shift: number;
  count: number;
}

/** There are about as many buckets as pairs, spread evenly from the least digest to the greatest. */
function chooseBuckets(pairs: Int32Array, from: number, to: number): DigestBuckets {
  let least = pairs[from + 1]!;
  let greatest = least;
  for (let at = from + 1; at < to; at += 2) {
    const digest = pairs[at]!;
    if (digest < least) least = digest;
    if (digest > greatest) greatest = digest;
  }
  const spanBits = 33 - Math.clz32((greatest >> 1) - (least >> 1));
  const bucketBits = Math.min(31 - Math.clz32(to - from), MOST_BUCKET_BITS);
  const shift = Math.max(spanBits - bucketBits, 0);
  const first = least >> shift;
  return { first, shift, count: (greatest >> shift) - first + 1 };
}

/** Counts the pairs of each bucket, and copies them aside to be dealt. */
function countPairs(
  { pairs, spare, counts }: Workspace,
  from: number,
  to: number,
  { first, shift }: DigestBuckets,
): void {
  for (let at = from; at < to; at += 2) {
    spare[at] = pairs[at]!;
    counts[((spare[at + 1] = pairs[at + 1]!) >> shift) - first]!++;
  }
}

/** Turns each count into the index where its bucket starts. Gives the bounds of the buckets that need another round. */
function placeBuckets({ counts }: Workspace, start: number, { shift, count }: DigestBuckets): number[] {
  const longBuckets: number[] = [];
  for (let bucket = 0; bucket < count; bucket++) {
    const size = counts[bucket]!;
    if (size > INSERTION_LIMIT && shift > 0) longBuckets.push(start, start + 2 * size);
    counts[bucket] = start;
    start += 2 * size;
  }
  return longBuckets;
}

function dealPairs(
  { pairs, spare, counts }: Workspace,
  from: number,
  to: number,
  { first, shift }: DigestBuckets,
): void {
  for (let at = from; at < to; at += 2) {
    const digest = spare[at + 1]!;
    const end = (counts[(digest >> shift) - first]! += 2);
    pairs[end - 2] = spare[at]!;
    pairs[end - 1] = digest;
  }
}

function insertionSort(pairs: Int32Array, from: number, to: number): void {
  for (let next = from + 2; next < to; next += 2) {
    const digest = pairs[next + 1]!;
    if (pairs[next - 1]! <= digest) continue;
    const item = pairs[next]!;
    let at = next;
    for (; at > from && pairs[at - 1]! > digest; at -= 2) {
      pairs[at] = pairs[at - 2]!;
      pairs[at + 1] = pairs[at - 1]!;
    }
    pairs[at] = item;
    pairs[at + 1] = digest;
  }
}
