// The pairs of the light way, and two ways to order a range of them. A pair is a 64-bit integer that has an item in its
// two lowest bytes, and six bytes of the item's digest above them. So items whose digests tie keep their order.

export const MOST_FOR_LIGHT_WAY = 0x10000;
export const FIRST_DIGEST_BYTE = 7;
export const LAST_DIGEST_BYTE = 2;

/** The places from `low` up to `high`. */
export interface Range {
  low: number;
  high: number;
}

// All lists use these same arrays, since the engine needs far less code for an array that is a constant. No function of
// the user's runs during the light way, so two lists never need them at once.
const createPairMemory = (): ArrayBuffer => new ArrayBuffer(8 * MOST_FOR_LIGHT_WAY);
const pairMemory = /* @__PURE__ */ createPairMemory();
export const pairs = /* @__PURE__ */ new Int32Array(pairMemory);
export const bytes = /* @__PURE__ */ new Uint8Array(pairMemory);
const unsignedHalves = /* @__PURE__ */ new Uint32Array(pairMemory);
export const spare = /* @__PURE__ */ new Int32Array(/* @__PURE__ */ createPairMemory());

export function orderByEngine({ low, high }: Range): void {
  new BigUint64Array(pairMemory, 8 * low, high - low).sort();
}

const MOST_FOR_INSERTION = 16;
const FEWEST_FOR_BUCKETS = 256;

/** Once warm, this beats the engine on short ranges and on long ones. The pairs must tie on the bytes above `byte`. */
export function orderByLoops(range: Range, byte = FIRST_DIGEST_BYTE): void {
  const size = range.high - range.low;
  if (size <= MOST_FOR_INSERTION) insertPairs(range);
  else if (size < FEWEST_FOR_BUCKETS) orderByEngine(range);
  else orderByBuckets(range, byte);
}

/** There is a bucket for each value of the byte. Its mark is first its size, then its start, and at last its end. */
function orderByBuckets(range: Range, byte: number): void {
  if (byte < LAST_DIGEST_BYTE) return;
  const { low, high } = range;
  const marks = countBytes(range, byte);
  if (marks[bytes[8 * low + byte]!] === high - low) return orderByBuckets(range, byte - 1);
  for (let bucket = 0, start = low; bucket < marks.length; bucket++) {
    start += marks[bucket]!;
    marks[bucket] = start - marks[bucket]!;
  }
  dealToSpare(range, byte, marks);
  pairs.set(spare.subarray(2 * low, 2 * high), 2 * low);
  for (let bucket = 0, start = low; bucket < marks.length; start = marks[bucket++]!) {
    if (marks[bucket]! - start > 1) orderByLoops({ low: start, high: marks[bucket]! }, byte - 1);
  }
}

function countBytes({ low, high }: Range, byte: number): Int32Array {
  const counts = new Int32Array(0x100);
  for (let place = low; place < high; place++) counts[bytes[8 * place + byte]!]!++;
  return counts;
}

function dealToSpare({ low, high }: Range, byte: number, nextPlaces: Int32Array): void {
  for (let place = low; place < high; place++) {
    const to = nextPlaces[bytes[8 * place + byte]!]!++;
    spare[2 * to] = pairs[2 * place]!;
    spare[2 * to + 1] = pairs[2 * place + 1]!;
  }
}

function insertPairs({ low, high }: Range): void {
  for (let next = 2 * low + 2; next < 2 * high; next += 2) {
    const lower = unsignedHalves[next]!;
    const upper = unsignedHalves[next + 1]!;
    let at = next;
    for (; at > 2 * low; at -= 2) {
      const upperBefore = unsignedHalves[at - 1]!;
      if (upperBefore === upper ? unsignedHalves[at - 2]! < lower : upperBefore < upper) break;
      pairs[at] = pairs[at - 2]!;
      pairs[at + 1] = upperBefore;
    }
    pairs[at] = lower;
    pairs[at + 1] = upper;
  }
}
