// The way for the first lists of a process. The radix sort is dozens of functions, and a list is done before the engine
// has optimised them. Here one short function reads the words, and the engine's own sort, which needs no warming, orders
// integers that each hold a word and an item.
//
// The loops over ASCII words are no closures, since V8 would compile those anew for the second list.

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

/** In the lower half of a pair. It is zero once the item has run out of words. */
const LAST_RANK = 0xff0000;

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
  const { halves } = words;
  const pairs = new BigUint64Array(halves.buffer);
  const order = new Int32Array(pairs.length);
  // The words always ascend, so a descending order is found from its end.
  const settle = descending
    ? (i: number, j: number): number => compareItems(j, i) || j - i
    : (i: number, j: number): number => compareItems(i, j) || i - j;
  const runs: number[] = [];
  const unranked: number[] = [];

  order.forEach((_, item) => words.writePair(item, item));
  pairs.sort();
  findRuns(halves, order, 0, order.length, runs);
  while (runs.length > 0) {
    const high = runs.pop()!;
    const low = runs.pop()!;
    if (halves[2 * low + 1] === UNRANKED) {
      order.subarray(low, high).forEach((item) => unranked.push(item));
      order.fill(GAP, low, high);
      if (unranked.length * ITEMS_FOR_EACH_UNRANKED > order.length) return undefined;
    } else if (halves[2 * low]! & LAST_RANK) {
      writePairs(words, order, low, high);
      pairs.subarray(low, high).sort();
      findRuns(halves, order, low, high, runs);
    } else {
      order.subarray(low, high).sort(settle);
    }
  }

  const ranked = unranked.length > 0 ? order.filter((item) => item !== GAP) : order;
  // The words would interleave the contents of two folders that tie, such as `A/` and `a/`.
  if (words.hasMetFolders && ranked.length > 1)
    mergeSort({ order: ranked, spareOrder: halves }, 0, ranked.length, settle);
  const all = unranked.length > 0 ? withOthers(ranked, unranked, settle) : order;
  return descending ? all.reverse() : all;
}

// Nothing may follow this loop. V8 compiles it during its first run, and would bail out at the unseen code on each call.
function writePairs(words: ColdWords, order: Int32Array, low: number, high: number): void {
  for (let place = low; place < high; place++) words.writePair(place, order[place]!);
}

/** Copies the items of sorted pairs to `order`, and lists the bounds of the runs of them that a word leaves open. */
function findRuns(halves: Int32Array, order: Int32Array, low: number, high: number, runs: number[]): void {
  for (let start = low, end = low; start < high; start = end) {
    const head = halves[2 * start + 1]!;
    const tail = halves[2 * start]! >>> 16;
    do order[end] = halves[2 * end]! & 0xffff;
    while (++end < high && halves[2 * end + 1] === head && halves[2 * end]! >>> 16 === tail);
    if (head === UNRANKED || end - start > 1) runs.push(start, end);
  }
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
