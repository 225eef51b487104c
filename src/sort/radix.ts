// A stable most-significant-digit radix sort of indexes by their keys. It works on one cached 4-byte word of each key
// at a time, so that most passes read memory in order, and keeps its own stack, so that no input can overflow it.

export const WORD_BYTES = 4;
const BYTE = 0x7f;
const INSERTION_LIMIT = 24;

interface State {
  keys: DataView;
  starts: Int32Array;
  order: Int32Array;
  /** The current word of each key, in step with `order`. */
  words: Int32Array;
  spareOrder: Int32Array;
  spareWords: Int32Array;
  /** All zero between partitions. */
  counts: Int32Array;
  /** Ranges still to sort, each as low, high and the depth of its words. */
  pending: number[];
}

/**
 * Sorts `order`, a list of indexes into `starts`. The keys lie end to end: each has only 7-bit bytes other than zero,
 * and a word of zeros after it. Each range of `order` whose keys are equal goes to `settleTies`.
 */
export function radixSort(
  order: Int32Array,
  keys: DataView,
  starts: Int32Array,
  settleTies: (low: number, high: number) => void,
): void {
  const count = order.length;
  // The words start out alike and unfinished, one word ahead of the keys, so the first pass is like any other.
  const words = new Int32Array(count).fill(BYTE);
  const pending = [0, count, -WORD_BYTES];
  const spareOrder = new Int32Array(count);
  const spareWords = new Int32Array(count);
  const counts = new Int32Array(BYTE + 1);
  const state = { keys, starts, order, words, spareOrder, spareWords, counts, pending };

  while (pending.length > 0) {
    const depth = pending.pop()!;
    const high = pending.pop()!;
    const low = pending.pop()!;
    if (high - low <= INSERTION_LIMIT) insertionSort(state, low, high);
    else if (partition(state, low, high, depth)) continue;

    // The range is in order of its words. Each run of equal ones goes on to the next word that tells its keys apart.
    for (let start = low, end = low + 1; start < high; start = end++) {
      while (end < high && words[end] === words[start]) end++;
      if (end - start === 1) continue;
      const next = loadWords(state, start, end, depth);
      if (next < 0) settleTies(start, end);
      else pending.push(start, end, next);
    }
  }
}

/** Loads the first words after `depth` that are not all equal, and returns their depth: -1 if the keys end first. */
function loadWords({ order, words, keys, starts }: State, low: number, high: number, depth: number): number {
  while (words[low]! & BYTE) {
    depth += WORD_BYTES;
    let differing = 0;
    for (let k = low; k < high; k++) {
      words[k] = keys.getInt32(starts[order[k]!]! + depth);
      differing |= words[k]! ^ words[low]!;
    }
    if (differing) return depth;
  }
  return -1;
}

/** Splits a range by the first byte in which its words differ, and queues the parts. False if there is no such byte. */
function partition(state: State, low: number, high: number, depth: number): boolean {
  const { order, words, spareOrder, spareWords, counts, pending } = state;
  let inAny = 0;
  let inAll = -1;
  for (let k = low; k < high; k++) {
    const word = (spareWords[k] = words[k]!);
    spareOrder[k] = order[k]!;
    inAny |= word;
    inAll &= word;
  }
  if (inAny === inAll) return false;
  const shift = (31 - Math.clz32(inAny ^ inAll)) & ~7;

  for (let k = low; k < high; k++) counts[(words[k]! >> shift) & BYTE]!++;
  // No bucket in use is below the bits that all the words have.
  const firstBucket = (inAll >> shift) & BYTE;
  let bucket = firstBucket;
  for (let start = low; start < high; bucket++) {
    const size = counts[bucket]!;
    if (size > 1) pending.push(start, start + size, depth);
    counts[bucket] = start;
    start += size;
  }
  for (let k = low; k < high; k++) {
    const word = spareWords[k]!;
    const place = counts[(word >> shift) & BYTE]!++;
    words[place] = word;
    order[place] = spareOrder[k]!;
  }
  while (bucket > firstBucket) counts[--bucket] = 0;
  return true;
}

function insertionSort({ order, words }: State, low: number, high: number): void {
  for (let k = low + 1; k < high; k++) {
    const word = words[k]!;
    const index = order[k]!;
    let place = k;
    for (; place > low && words[place - 1]! > word; place--) {
      words[place] = words[place - 1]!;
      order[place] = order[place - 1]!;
    }
    words[place] = word;
    order[place] = index;
  }
}
