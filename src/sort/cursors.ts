import { charCodeAt, lengthOf, unitAt } from '../scan/characters';
import type { Part } from './part';

/** The strings of a longer range than this are unlikely to be in the processor's cache. */
export const CACHED_ITEMS = 10_000;
/** Fetching short ranges ahead saves about a tenth at a million items, and costs a little at 20,000. */
export const LONG_LIST = 100_000;
const BATCH = 64;

/** Looking for a longer prefix at once would make the time quadratic when one item after another cuts it short. */
const MAX_PREFIX = 64;

/** The string of each item, and how far one part of it has been read. */
export class Cursors {
  readonly indexes: Int32Array;
  private readonly ends: Int32Array | undefined;
  /** The units that `sharedLength` found. */
  readonly prefix = new Uint16Array(MAX_PREFIX);
  /** Never read. It keeps the compiler from dropping the loop of `fetch`. */
  touched = 0;
  private fetchedLow = 0;
  private fetchedHigh = 0;

  constructor(
    readonly texts: string[],
    private readonly part: Part,
  ) {
    this.indexes = new Int32Array(texts.length);
    this.ends = part.endOf && new Int32Array(texts.length);
  }

  /** Finds the bounds of the part in the items of a range. An earlier part often leaves few that need them. */
  open(order: Int32Array, low: number, high: number): void {
    const { texts, indexes, ends } = this;
    const { startOf, endOf } = this.part;
    if (startOf) for (let place = low; place < high; place++) indexes[order[place]!] = startOf(texts[order[place]!]!);
    if (endOf) for (let place = low; place < high; place++) ends![order[place]!] = endOf(texts[order[place]!]!);
  }

  endOf(item: number): number {
    return this.ends ? this.ends[item]! : lengthOf(this.texts[item]!);
  }

  /** Gives the end of the items to read next, from `start` on. A long range is fetched one batch at a time. */
  nextBatch(order: Int32Array, low: number, start: number, high: number): number {
    if (high - low <= CACHED_ITEMS) return high;
    const end = Math.min(start + BATCH, high);
    this.fetch(order, start, end);
    return end;
  }

  /** A short range of a long list has left the cache since it was last read. The ranges just below it come next. */
  fetchShortRange(order: Int32Array, low: number, high: number): void {
    if (order.length <= LONG_LIST || high - low > CACHED_ITEMS) return;
    if (low >= this.fetchedLow && high <= this.fetchedHigh) return;
    this.fetchedLow = Math.max(Math.min(low, high - BATCH), 0);
    this.fetchedHigh = high;
    this.fetch(order, this.fetchedLow, high);
  }

  /** Touches strings in a loop so short that the processor fetches them from memory side by side. */
  private fetch(order: Int32Array, low: number, high: number): void {
    const { texts, indexes } = this;
    let touched = 0;
    for (let place = low; place < high; place++) touched ^= unitAt(texts[order[place]!]!, indexes[order[place]!]!);
    this.touched = touched;
  }

  /** How many units from their cursors on are the same in all the items of a range. */
  sharedLength(order: Int32Array, low: number, high: number): number {
    const { texts, indexes, prefix } = this;
    let shared = this.copyPrefix(order[low]!, order[high - 1]!);
    for (let place = low + 1; place < high - 1 && shared > 0;) {
      for (const end = this.nextBatch(order, low, place, high - 1); place < end && shared > 0; place++) {
        const text = texts[order[place]!]!;
        const start = indexes[order[place]!]!;
        const limit = Math.min(shared, this.endOf(order[place]!) - start);
        shared = 0;
        while (shared < limit && charCodeAt.call(text, start + shared) === prefix[shared]) shared++;
      }
    }
    return shared;
  }

  /** Copies to `prefix` what two items share from their cursors on, and gives its length. */
  private copyPrefix(item: number, other: number): number {
    const { texts, indexes, prefix } = this;
    const text = texts[item]!;
    const otherText = texts[other]!;
    const start = indexes[item]!;
    const otherStart = indexes[other]!;
    const limit = Math.min(this.endOf(item) - start, this.endOf(other) - otherStart, MAX_PREFIX);
    let shared = 0;
    for (; shared < limit; shared++) {
      const unit = (prefix[shared] = charCodeAt.call(text, start + shared));
      if (unit !== charCodeAt.call(otherText, otherStart + shared)) break;
    }
    return shared;
  }
}
