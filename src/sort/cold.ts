// The way for the first lists of a process. The radix sort is dozens of functions, and a list is done before the engine
// has optimised them. Here one short function reads the words, and the engine's own sort, which needs no warming, orders
// integers that each hold a word and an item.

import { folded } from '../alpha/folded';
import type { Comparator } from '../options/types';
import { type ColdWords, createColdWords, UNRANKED } from './cold-words';
import { type ColumnValues, STRINGS } from './column';
import { mergeSort } from './merge';

/** How many more items may take this way. After that many, warming the radix sort pays. */
export const coldStart = { itemsLeft: 100_000 };

/** The comparator places the items that have no words. That pays for one item in this many. */
const ITEMS_FOR_EACH_UNRANKED = 8;
const GAP = -1;

/** Whether a list may still take this way. If so, it has used up its share. */
export function takeColdTurn(length: number): boolean {
  // Safari 14 lacks it.
  return typeof BigUint64Array === 'function' && (coldStart.itemsLeft -= length) >= 0;
}

/** There are words for the default order of texts and paths, up to its ties, and for texts in a collation. */
export function coldWordsOf({ values, types, rules, options: { kind = 'text' } }: ColumnValues): ColdWords | undefined {
  const { alpha, plainNumbers, eagerZeros, directoryOrder } = rules;
  if (alpha.createWords && kind === 'text' && types === STRINGS && takeColdTurn(values.length)) {
    return { next: alpha.createWords(values as string[], rules), hasMetFolders: false };
  }
  const isDefault = alpha === folded && plainNumbers && !eagerZeros && !directoryOrder;
  const suits = isDefault && (kind === 'text' || kind === 'path') && types & STRINGS;
  return suits && takeColdTurn(values.length) ? createColdWords(values, kind === 'path') : undefined;
}

/** The indexes of the items in sorted order, or undefined if too many of them have no words. */
export function orderWhileCold(
  count: number,
  words: ColdWords,
  descending: boolean,
  compareItems: Comparator<number>,
): Int32Array | undefined {
  const flip = descending ? -1 : 0;
  const order = new Int32Array(count);
  const pairs = new BigUint64Array(count);
  const halves = new Int32Array(pairs.buffer);
  const wordHalf = new Uint8Array(new Uint16Array([1]).buffer)[0]!;
  const unranked: number[] = [];
  const settle = (i: number, j: number): number => compareItems(i, j) || i - j;
  // The bounds of the ranges that wait for their next words. Recursion would overflow on long strings.
  const pending = [0, count];
  let packedEnd = 0;

  /** Puts the pair of an item after the others of its range, and leaves a gap in the order. */
  function pack(item: number, place: number): void {
    const word = words.next(item);
    order[place] = GAP;
    if (word === UNRANKED) return void unranked.push(item);
    halves[2 * packedEnd + wordHalf] = word ^ flip;
    halves[2 * packedEnd++ + 1 - wordHalf] = item;
  }

  /** Puts the items from `start` on that have one word back in the order, and gives their end. */
  function unpack(start: number): number {
    const word = halves[2 * start + wordHalf]!;
    let end = start;
    for (; end < packedEnd && halves[2 * end + wordHalf] === word; end++) order[end] = halves[2 * end + 1 - wordHalf]!;
    if (end - start > 1 && (word ^ flip) & 0xff) pending.push(start, end);
    else if (end - start > 1) order.subarray(start, end).sort(settle);
    return end;
  }

  for (let isFirst = true; pending.length > 0; isFirst = false) {
    const high = pending.pop()!;
    const low = (packedEnd = pending.pop()!);
    for (let place = low; place < high; place++) pack(isFirst ? place : order[place]!, place);
    if (unranked.length * ITEMS_FOR_EACH_UNRANKED > count) return undefined;
    pairs.subarray(low, packedEnd).sort();
    for (let start = low; start < packedEnd;) start = unpack(start);
  }
  const ranked = unranked.length > 0 ? order.filter((item) => item !== GAP) : order;
  // The words would interleave the contents of two folders that tie, such as `A/` and `a/`.
  if (words.hasMetFolders && ranked.length > 1)
    mergeSort({ order: ranked, spareOrder: halves }, 0, ranked.length, compareItems);
  return unranked.length > 0 ? withOthers(ranked, unranked, settle) : order;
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
