const FIRST_CAPACITY = 1024;

/**
 * Tells whether two ways to read a column give different orders. It keeps only the distinct pairs of values, outside
 * the heap, and none once the answer is yes.
 */
export class OrderDispute {
  private ones = new Float64Array(FIRST_CAPACITY);
  private others = new Float64Array(FIRST_CAPACITY);
  private count = 0;
  private hasTwoValues = false;
  /** Whether the answer is already known to be yes. */
  isDisputed = false;

  /** Takes the values that one cell has under the two readings. */
  add(one: number, other: number): void {
    if (this.isDisputed) return;
    this.hasTwoValues ||= one !== other;
    this.ones[this.count] = one;
    this.others[this.count++] = other;
    if (this.count === this.ones.length) this.check();
  }

  ordersDiffer(): boolean {
    if (this.hasTwoValues && !this.isDisputed) this.check();
    return this.isDisputed;
  }

  /** The orders agree if sorting each list on its own keeps every pair together. Leaves room for as many again. */
  private check(): void {
    const ones = distinct(this.ones.subarray(0, this.count));
    const others = distinct(this.others.subarray(0, this.count));
    this.isDisputed = ones.length !== others.length;
    for (let n = 0; n < this.count && this.hasTwoValues && !this.isDisputed; n++) {
      this.isDisputed = others[placeOf(this.ones[n]!, ones)] !== this.others[n];
    }
    this.count = this.isDisputed ? 0 : ones.length;
    this.ones = new Float64Array(2 * this.count + FIRST_CAPACITY);
    this.others = new Float64Array(this.ones.length);
    this.ones.set(ones.subarray(0, this.count));
    this.others.set(others.subarray(0, this.count));
  }
}

function distinct(values: Float64Array): Float64Array {
  const sorted = values.slice().sort();
  let count = 0;
  for (const value of sorted) if (count === 0 || value !== sorted[count - 1]) sorted[count++] = value;
  return sorted.subarray(0, count);
}

function placeOf(value: number, sorted: Float64Array): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
