// A stable most-significant-digit radix sort of indexes by their keys. It works on one cached 4-byte word of each key
// at a time, so that most passes read memory in order, and keeps its own stack, so that no input can overflow it.

export const WORD_BYTES = 4;
const BYTE = 0x7f;
const INSERTION_LIMIT = 24;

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
  /** The current word of each key, in step with `order`. */
  const words = new Int32Array(order.length);
  const spareWords = new Int32Array(order.length);
  const spareOrder = new Int32Array(order.length);
  const counts = new Int32Array(BYTE + 1);
  /** Ranges still to sort, each as low, high and the depth of its words. */
  const pending: number[] = [];

  const load = (low: number, high: number, depth: number): void => {
    for (let k = low; k < high; k++) words[k] = keys.getInt32(starts[order[k]!]! + depth);
    pending.push(low, high, depth);
  };

  /** Goes on with a range whose words are all equal. */
  const descend = (low: number, high: number, depth: number): void => {
    if (words[low]! & BYTE) load(low, high, depth + WORD_BYTES);
    else settleTies(low, high);
  };

  /** Splits a range by the first byte in which its words differ. */
  const partition = (low: number, high: number, depth: number): void => {
    let inAny = 0;
    let inAll = -1;
    for (let k = low; k < high; k++) {
      inAny |= words[k]!;
      inAll &= words[k]!;
    }
    if (inAny === inAll) return descend(low, high, depth);
    const shift = (31 - Math.clz32(inAny ^ inAll)) & ~7;

    // Only the buckets between the bits that all words have and those that any has can be in use.
    const firstBucket = (inAll >> shift) & BYTE;
    for (let bucket = (inAny >> shift) & BYTE; bucket >= firstBucket; bucket--) counts[bucket] = 0;
    for (let k = low; k < high; k++) {
      counts[((spareWords[k] = words[k]!) >> shift) & BYTE]!++;
      spareOrder[k] = order[k]!;
    }
    for (let bucket = firstBucket, start = low; start < high; bucket++) {
      const size = counts[bucket]!;
      if (size > 1) pending.push(start, start + size, depth);
      counts[bucket] = start;
      start += size;
    }
    for (let k = low; k < high; k++) {
      const place = counts[(spareWords[k]! >> shift) & BYTE]!++;
      words[place] = spareWords[k]!;
      order[place] = spareOrder[k]!;
    }
  };

  const insertionSort = (low: number, high: number, depth: number): void => {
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
    for (let start = low, end = low + 1; start < high; start = end++) {
      while (end < high && words[end] === words[start]) end++;
      if (end - start > 1) descend(start, end, depth);
    }
  };

  load(0, order.length, 0);
  while (pending.length > 0) {
    const depth = pending.pop()!;
    const high = pending.pop()!;
    const low = pending.pop()!;
    if (high - low > INSERTION_LIMIT) partition(low, high, depth);
    else insertionSort(low, high, depth);
  }
}
