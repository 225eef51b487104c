/** A list that keeps its room when it is emptied, so that filling it again allocates nothing. */
export class List<T> {
  readonly items: T[] = [];
  length = 0;

  push(item: T): void {
    this.items[this.length++] = item;
  }

  pushAll(items: T[]): void {
    for (let n = 0; n < items.length; n++) this.items[this.length++] = items[n]!;
  }

  clear(): void {
    this.length = 0;
    // One huge string must not hold memory for good.
    if (this.items.length > ROOM_KEPT) this.items.length = 0;
  }

  toArray(): T[] {
    return this.items.slice(0, this.length);
  }
}

const ROOM_KEPT = 4096;
