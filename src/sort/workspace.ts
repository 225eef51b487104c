/** The items in the order found so far, and room to work. An item is its index in the list. */
export interface Workspace {
  order: Int32Array;
  /** Two integers for each place in the order: an item, and then its current digest. */
  pairs: Int32Array;
  /** As long as `pairs`. */
  spare: Int32Array;
}

/** Sorts the items from `low` up to `high` in the workspace. They come in the order that they have in the list. */
export type RangeSorter = (low: number, high: number) => void;

export function createWorkspace(count: number): Workspace {
  const order = new Int32Array(count);
  placeInListOrder(order, count);
  return { order, pairs: new Int32Array(2 * count), spare: new Int32Array(2 * count) };
}

export function placeInListOrder(order: Int32Array, count: number): void {
  for (let item = 0; item < count; item++) order[item] = item;
}

export function areIdentical({ order }: Workspace, values: unknown[], low: number, high: number): boolean {
  const first = values[order[low]!];
  for (let place = low + 1; place < high; place++) if (values[order[place]!] !== first) return false;
  return true;
}
