// A stable radix sort of items by their words. A word is a 32-bit integer that stands for the next part of a value.
// Only items whose words tie have their next words read, so a value is read no deeper than it has to be.

import type { NextWord } from '../scan/rules';

/** The items in the order found so far, and room to work. An item is its index in the list. */
export interface Workspace {
  order: Int32Array;
  /** The current word of each item, in step with `order`. */
  words: Int32Array;
  spareOrder: Int32Array;
  spareWords: Int32Array;
  /** All zero between partitions. */
  counts: Int32Array;
}

export interface WordReader {
  /** Comes before the first words of these items are read. */
  open?(space: Workspace, low: number, high: number): void;
  /** Sets the words from `low` up to `high`, for items whose earlier words all tie. */
  read(space: Workspace, low: number, high: number): void;
  /** Whether the item has another word. Items whose words tie must agree on this. */
  hasMore(item: number): boolean;
}

/** Sorts the items from `low` up to `high` in the workspace. They come in the order that they have in the list. */
export type RangeSorter = (low: number, high: number) => void;

const INSERTION_LIMIT = 32;
const MAX_BUCKET_BITS = 11;

export function createWorkspace(count: number): Workspace {
  const order = new Int32Array(count);
  for (let item = 0; item < count; item++) order[item] = item;
  return {
    order,
    words: new Int32Array(count),
    spareOrder: new Int32Array(count),
    spareWords: new Int32Array(count),
    counts: new Int32Array(1 << MAX_BUCKET_BITS),
  };
}

/** Sorts by a single word of each item, and hands each range of items that tie to `sortTies`. */
export function byWord(
  space: Workspace,
  wordOf: (item: number) => number,
  descending: boolean,
  sortTies: RangeSorter,
): RangeSorter {
  const reader: WordReader = {
    read({ order, words }, low, high) {
      for (let place = low; place < high; place++) words[place] = wordOf(order[place]!);
    },
    hasMore: () => false,
  };
  return byWords(space, reader, descending, sortTies);
}

/** Sorts by the words that an alpha order gives itself. They must be below 2^31, which symbols are. */
export function byExactWords(
  space: Workspace,
  nextWord: NextWord,
  descending: boolean,
  sortTies: RangeSorter,
): RangeSorter {
  const lastBytes = new Uint8Array(space.order.length);
  const reader: WordReader = {
    read({ order, words }, low, high) {
      for (let place = low; place < high; place++) lastBytes[order[place]!] = words[place] = nextWord(order[place]!);
    },
    hasMore: (item) => lastBytes[item] !== 0,
  };
  return byWords(space, reader, descending, sortTies);
}

/** Sorts by all the words of a reader, and hands each range of items that still tie to `sortTies`. */
export function byWords(space: Workspace, reader: WordReader, descending: boolean, sortTies: RangeSorter): RangeSorter {
  const { order, words } = space;
  // The bounds of the ranges that wait for their next words. Recursion would overflow on long strings.
  const pending: number[] = [];
  return (low, high) => {
    reader.open?.(space, low, high);
    for (;;) {
      reader.read(space, low, high);
      if (descending) for (let place = low; place < high; place++) words[place] = ~words[place]!;
      sortByWord(space, low, high);
      for (let start = low, end = low + 1; end < high; start = end++) {
        while (end < high && words[end] === words[start]) end++;
        if (end - start === 1) continue;
        if (reader.hasMore(order[start]!)) pending.push(start, end);
        else sortTies(start, end);
      }
      if (pending.length === 0) return;
      high = pending.pop()!;
      low = pending.pop()!;
    }
  };
}

function sortByWord(space: Workspace, low: number, high: number): void {
  if (high - low > INSERTION_LIMIT) partition(space, low, high);
  insertionSort(space, low, high);
}

// Each of the loops below has a function of its own. On a first call, V8 compiles a long loop while it runs, and
// throws that code away each time it reaches a later loop that has not run yet.

/** Deals the items into buckets by their words, until each bucket is short or has only one word. */
function partition(space: Workspace, low: number, high: number): void {
  const buckets = chooseBuckets(space, low, high);
  if (buckets.count === 1) return;
  countItems(space, low, high, buckets);
  const longBuckets = placeBuckets(space, low, buckets);
  dealItems(space, low, high, buckets);
  space.counts.fill(0, 0, buckets.count);
  for (let n = 0; n < longBuckets.length; n += 2) partition(space, longBuckets[n]!, longBuckets[n + 1]!);
}

/** A word belongs in bucket `(word - least) >>> shift`. */
interface Buckets {
  least: number;
  shift: number;
  count: number;
}

/** There are about as many buckets as items, spread evenly from the least word to the greatest. */
function chooseBuckets({ words }: Workspace, low: number, high: number): Buckets {
  let least = words[low]!;
  let greatest = least;
  for (let place = low; place < high; place++) {
    const word = words[place]!;
    if (word < least) least = word;
    if (word > greatest) greatest = word;
  }
  const span = (greatest - least) | 0;
  const bucketBits = Math.min(32 - Math.clz32(high - low), MAX_BUCKET_BITS);
  const shift = Math.max(32 - Math.clz32(span) - bucketBits, 0);
  return { least, shift, count: (span >>> shift) + 1 };
}

/** Counts the items of each bucket, and copies them aside to be dealt. */
function countItems(space: Workspace, low: number, high: number, { least, shift }: Buckets): void {
  const { order, words, spareOrder, spareWords, counts } = space;
  for (let place = low; place < high; place++) {
    const word = (spareWords[place] = words[place]!);
    spareOrder[place] = order[place]!;
    counts[(word - least) >>> shift]!++;
  }
}

/** Turns each count into the place where its bucket starts. Gives the bounds of the buckets that need another round. */
function placeBuckets({ counts }: Workspace, start: number, { shift, count }: Buckets): number[] {
  const longBuckets: number[] = [];
  for (let bucket = 0; bucket < count; bucket++) {
    const size = counts[bucket]!;
    if (size > INSERTION_LIMIT && shift > 0) longBuckets.push(start, start + size);
    counts[bucket] = start;
    start += size;
  }
  return longBuckets;
}

function dealItems(space: Workspace, low: number, high: number, { least, shift }: Buckets): void {
  const { order, words, spareOrder, spareWords, counts } = space;
  for (let from = low; from < high; from++) {
    const word = spareWords[from]!;
    const place = counts[(word - least) >>> shift]!++;
    words[place] = word;
    order[place] = spareOrder[from]!;
  }
}

function insertionSort({ order, words }: Workspace, low: number, high: number): void {
  for (let from = low + 1; from < high; from++) {
    const word = words[from]!;
    if (words[from - 1]! <= word) continue;
    const item = order[from]!;
    let place = from;
    for (; place > low && words[place - 1]! > word; place--) {
      words[place] = words[place - 1]!;
      order[place] = order[place - 1]!;
    }
    words[place] = word;
    order[place] = item;
  }
}
