// The way for the first lists of a process. The radix sort is dozens of functions, and a list is done before the engine
// has optimised them. Here one short function reads the words, and the engine's own sort, which needs no warming, orders
// integers that each hold a word and an item.

import { folded } from '../alpha/folded';
import type { Comparator } from '../options/types';
import { type ColdWords, createColdWords, fromExactWords, UNRANKED } from './cold-words';
import { type ColumnValues, STRINGS } from './column';
import { mergeSort } from './merge';

/** How many more items may take this way. After that many, warming the radix sort pays. */
export const coldStart = { itemsLeft: 100_000 };

/** A pair has 16 bits for its item. */
const LONGEST_LIST = 2 ** 16;

/** The comparator places the items that have no words. That pays for one item in this many. */
const ITEMS_FOR_EACH_UNRANKED = 8;
const GAP = -1;

/** Safari 14 lacks the array, and a pair is laid out with its lowest byte first. */
const isPossible = (): boolean =>
  typeof BigUint64Array === 'function' && new Uint8Array(new Uint16Array([1]).buffer)[0] === 1;

/** Whether a list may still take this way. If so, it has used up its share. */
export function takeColdTurn(length: number): boolean {
  return (coldStart.itemsLeft -= length) >= 0 && length <= LONGEST_LIST && isPossible();
}

/** There are words for the default order of texts and paths, up to its ties, and for texts in a collation. */
export function coldWordsOf({ values, types, rules, options: { kind = 'text' } }: ColumnValues): ColdWords | undefined {
  const { alpha, plainNumbers, eagerZeros, directoryOrder } = rules;
  if (alpha.createWords && kind === 'text' && types === STRINGS && takeColdTurn(values.length)) {
    return fromExactWords(alpha.createWords(values as string[], rules), values.length);
  }
  const isDefault = alpha === folded && plainNumbers && !eagerZeros && !directoryOrder;
  const suits = isDefault && (kind === 'text' || kind === 'path') && types & STRINGS;
  return suits && takeColdTurn(values.length) ? createColdWords(values, kind === 'path') : undefined;
}

/** The indexes of the items in sorted order, or undefined if too many of them have no words. */
export function orderWhileCold(
  words: ColdWords,
  descending: boolean,
  compareItems: Comparator<number>,
): Int32Array | undefined {
  const { pairs, writePair } = words;
  const halves = new Int32Array(pairs.buffer);
  const order = new Int32Array(pairs.length);
  // The words always ascend, so a descending order is found from its end.
  const settle = descending
    ? (i: number, j: number): number => compareItems(j, i) || j - i
    : (i: number, j: number): number => compareItems(i, j) || i - j;
  // The bounds of the ranges that wait for their next words, that have run out of words, and that have none.
  const pending: number[] = [];
  const ties: number[] = [];
  const aside: number[] = [];

  /** Sorts the pairs of a range, and takes each run of them that have one word. */
  function takeRuns(low: number, high: number): void {
    pairs.subarray(low, high).sort();
    for (let start = low, end = low; start < high; start = end) {
      const head = halves[2 * start + 1]!;
      const tail = halves[2 * start]! >>> 16;
      do order[end] = halves[2 * end]! & 0xffff;
      while (++end < high && halves[2 * end + 1] === head && halves[2 * end]! >>> 16 === tail);
      if (head === UNRANKED || end - start > 1)
        (head === UNRANKED ? aside : tail & 0xff ? pending : ties).push(start, end);
    }
  }

  function sortRange(high: number, low: number): void {
    for (let place = low; place < high; place++) writePair(place, order[place]!);
    takeRuns(low, high);
  }

  order.forEach((_, item) => writePair(item, item));
  takeRuns(0, order.length);
  while (pending.length > 0) sortRange(pending.pop()!, pending.pop()!);

  const unranked: number[] = [];
  for (let n = 0; n < aside.length; n += 2) {
    for (const item of order.subarray(aside[n], aside[n + 1])) unranked.push(item);
    order.fill(GAP, aside[n], aside[n + 1]);
    if (unranked.length * ITEMS_FOR_EACH_UNRANKED > order.length) return undefined;
  }
  for (let n = 0; n < ties.length; n += 2) order.subarray(ties[n], ties[n + 1]).sort(settle);

  const ranked = unranked.length > 0 ? order.filter((item) => item !== GAP) : order;
  // The words would interleave the contents of two folders that tie, such as `A/` and `a/`.
  if (words.hasMetFolders && ranked.length > 1)
    mergeSort({ order: ranked, spareOrder: halves }, 0, ranked.length, settle);
  const all = unranked.length > 0 ? withOthers(ranked, unranked, settle) : order;
  return descending ? all.reverse() : all;
}

/** Finds the place of each of the others by halving. */
function withOthers(order: Int32Array, others: number[], compareItems: Comparator<number>): Int32Array {
  const all = new Int32Array(order.length + others.length);
  let taken = 0;
  others.sort(compareItems).forEach((item, placed) => {
    let low = taken;
    for (let high = order.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (compareItems(order[middle]!, item) < 0) low = middle + 1;
      else high = middle;
    }
    all.set(order.subarray(taken, low), taken + placed);
    all[(taken = low) + placed] = item;
  });
  all.set(order.subarray(taken), taken + others.length);
  return all;
}
