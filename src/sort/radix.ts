// A stable most-significant-digit radix sort of indexes by their keys. It works on one cached 4-byte word of each key
// at a time, so that most passes read memory in order, and keeps its own stack, so that no input can overflow it.

/** Keys end to end. Each ends in at least one zero byte, fills whole words, and has only 7-bit bytes. */
export interface PackedKeys {
  view: DataView;
  starts: Uint32Array;
}

/** Orders `order` from `low` up to `high`, where all the keys are equal. */
export type SettleTies = (order: Uint32Array, low: number, high: number) => void;

export const WORD_BYTES = 4;
const BUCKETS = 128;
const INSERTION_LIMIT = 24;
/** Looking further ahead could scan the same bytes many times over. */
const LOOKAHEAD_BYTES = 64;

interface State extends PackedKeys {
  order: Uint32Array;
  /** The current word of each key, in step with `order`. */
  words: Int32Array;
  spareOrder: Uint32Array;
  spareWords: Int32Array;
  counts: Uint32Array;
  /** Ranges still to sort, as low, high and depth. Their words at that depth are loaded. */
  pending: number[];
  settleTies: SettleTies;
}

export function radixSort({ view, starts }: PackedKeys, settleTies: SettleTies): Uint32Array {
  const count = starts.length;
  const state: State = {
    view,
    starts,
    order: identityOrder(count),
    words: new Int32Array(count),
    spareOrder: new Uint32Array(count),
    spareWords: new Int32Array(count),
    counts: new Uint32Array(BUCKETS),
    pending: [],
    settleTies,
  };
  const { pending } = state;
  load(state, 0, count, 0);
  while (pending.length > 0) {
    const depth = pending.pop()!;
    const high = pending.pop()!;
    const low = pending.pop()!;
    if (high - low <= INSERTION_LIMIT) insertionSort(state, low, high, depth);
    else partition(state, low, high, depth);
  }
  return state.order;
}

export function identityOrder(count: number): Uint32Array {
  const order = new Uint32Array(count);
  for (let index = 0; index < count; index++) order[index] = index;
  return order;
}

/** Queues a range whose keys agree before `depth`. */
function load({ view, starts, order, words, pending }: State, low: number, high: number, depth: number): void {
  for (let k = low; k < high; k++) words[k] = view.getInt32(starts[order[k]!]! + depth);
  pending.push(low, high, depth);
}

/** Goes on with a range whose words at `depth` are all equal. */
function descend(state: State, low: number, high: number, depth: number): void {
  if (isLastWord(state.words[low]!)) state.settleTies(state.order, low, high);
  else load(state, low, high, skipShared(state, low, high, depth + WORD_BYTES));
}

/** The depth of the next word worth loading: the first that differs or that ends the keys. */
function skipShared({ view, starts, order }: State, low: number, high: number, depth: number): number {
  const first = starts[order[low]!]!;
  let limit = depth + LOOKAHEAD_BYTES;
  for (let k = low + 1; k < high && limit > depth; k++) {
    const other = starts[order[k]!]!;
    let at = depth;
    for (; at < limit; at += WORD_BYTES) {
      const word = view.getInt32(first + at);
      if (word !== view.getInt32(other + at) || isLastWord(word)) break;
    }
    limit = at;
  }
  return limit;
}

function isLastWord(word: number): boolean {
  return (word & 0xff) === 0;
}

/** Splits a range by the first byte in which its words differ. */
function partition(state: State, low: number, high: number, depth: number): void {
  const { order, words, spareOrder, spareWords, counts, pending } = state;
  const firstWord = words[low]!;
  let differing = 0;
  for (let k = low + 1; k < high; k++) differing |= words[k]! ^ firstWord;
  if (differing === 0) return descend(state, low, high, depth);
  const shift = (31 - Math.clz32(differing)) & ~7;

  counts.fill(0);
  for (let k = low; k < high; k++) counts[(words[k]! >> shift) & (BUCKETS - 1)]!++;
  for (let bucket = 0, start = low; bucket < BUCKETS; bucket++) {
    const size = counts[bucket]!;
    if (size > 1) pending.push(start, start + size, depth);
    counts[bucket] = start;
    start += size;
  }
  for (let k = low; k < high; k++) {
    const word = words[k]!;
    const place = counts[(word >> shift) & (BUCKETS - 1)]!++;
    spareWords[place] = word;
    spareOrder[place] = order[k]!;
  }
  for (let k = low; k < high; k++) {
    words[k] = spareWords[k]!;
    order[k] = spareOrder[k]!;
  }
}

function insertionSort(state: State, low: number, high: number, depth: number): void {
  const { order, words } = state;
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
    if (end - start > 1) descend(state, start, end, depth);
  }
}
