// The loop itself. A digest is a 32-bit integer that stands for the next part of a value. The loop orders a range of
// items by their digests, and goes on with each range of items that tie. So a value is read no deeper than its place
// needs.

import { reverseRange } from '../shared/reverse';
import { orderRange } from './order-range';
import type { RangeSorter, Workspace } from './workspace';

export interface DigestReader {
  /** Is called for a range before its first digests are read. */
  open?(low: number, high: number): void;
  /** Writes the pairs of a range of items whose earlier digests all tie. */
  read(low: number, high: number): void;
  /** Whether the item has another digest. Items whose digests tie must agree on this. */
  hasMore(item: number): boolean;
}

/** Sorts by a single digest of each item, and hands each range of items that tie to `sortTies`. */
export function byDigest(
  space: Workspace,
  digestOf: (item: number) => number,
  descending: boolean,
  sortTies: RangeSorter,
): RangeSorter {
  const { order, pairs } = space;
  const read = (low: number, high: number): void => {
    for (let place = low; place < high; place++) pairs[2 * place + 1] = digestOf((pairs[2 * place] = order[place]!));
  };
  return byDigests(space, { read, hasMore: () => false }, descending, sortTies);
}

/** Sorts by all the digests of a reader, and hands each range of items that still tie to `sortTies`. */
export function byDigests(
  space: Workspace,
  reader: DigestReader,
  descending: boolean,
  sortTies: RangeSorter,
): RangeSorter {
  const { order, pairs } = space;
  // The bounds of the ranges that wait for their next digests. Recursion would overflow on long strings.
  const waiting: number[] = [];
  function sortByNextDigest(low: number, high: number): void {
    reader.read(low, high);
    if (descending) for (let place = low; place < high; place++) pairs[2 * place + 1] = ~pairs[2 * place + 1]!;
    orderRange(space, low, high);
    const firstNew = waiting.length;
    for (let start = low, end; start < high; start = end) {
      end = takeTies(space, start, high);
      if (end - start === 1) continue;
      if (reader.hasMore(order[start]!)) waiting.push(start, end);
      else sortTies(start, end);
    }
    // Reversing puts the lowest range on top. A reader fetches the strings at the next places, which pays only going up.
    reverseRange(waiting, firstNew, waiting.length);
  }
  return (low, high) => {
    reader.open?.(low, high);
    sortByNextDigest(low, high);
    while (waiting.length > 0) sortByNextDigest(waiting.pop()!, waiting.pop()!);
  };
}

/** Copies the items that tie with the one at `start` from the pairs to the order, and gives the place after them. */
const takeTies = ({ order, pairs }: Workspace, start: number, high: number): number => {
  const digest = pairs[2 * start + 1];
  let end = start;
  do order[end] = pairs[2 * end]!;
  while (++end < high && pairs[2 * end + 1] === digest);
  return end;
};
