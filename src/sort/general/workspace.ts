// All that the general loop knows about the list that it is sorting, beside each reader's place in the strings. Every
// sort makes a new workspace and new readers, so nothing has to be reset.

export const MOST_BUCKET_BITS = 11;

/** The items in the order found so far, and room to work. An item is its index in the list. */
export interface Workspace {
  order: Int32Array;
  /** Two integers for each place in the order: an item, and then its current digest. */
  pairs: Int32Array;
  /** As long as `pairs`. */
  spare: Int32Array;
  /** The size of each bucket of the radix sort. They are all zero between its rounds. */
  counts: Int32Array;
}

/** Sorts the items from `low` up to `high` in the workspace. They come in the order that they have in the list. */
export type RangeSorter = (low: number, high: number) => void;

export function createWorkspace(count: number): Workspace {
  const order = new Int32Array(count);
  for (let item = 0; item < count; item++) order[item] = item;
  const counts = new Int32Array((1 << MOST_BUCKET_BITS) + 1);
  return { order, pairs: new Int32Array(2 * count), spare: new Int32Array(2 * count), counts };
}
