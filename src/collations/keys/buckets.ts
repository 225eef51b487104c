// A code for whole numbers that gives the frequent ones the fewest symbols. The numbers are cut into buckets, and each
// bucket has a leading symbol. A number is that symbol, and its place in the bucket in as few base-94 digits as the
// size of the bucket allows.

import { BASE, END, HIGHEST, writeByte, type Writer } from '../../key/writer';
import { DIGIT_ZERO, SMALL_A, SPACE } from '../../scan/units';
import { LANDMARKS } from '../generated/root';
import type { Alphabet } from '../order/alphabet';
import type { Cluster } from '../order/clusters';
import { groupNamed, groupStart } from '../tables/groups';
import { LEADS, TRAILS, VOWELS } from '../tables/normalization';
import { PRIMARY } from '../tables/table';

export interface BucketCode {
  firstSymbol: number;
  /** Where each starts, and where the last ends. */
  bounds: number[];
}

export function writeInBuckets(out: Writer, value: number, { firstSymbol, bounds }: BucketCode): void {
  let low = 0;
  for (let high = bounds.length - 1; high - low > 1;) {
    const middle = (low + high) >>> 1;
    if (bounds[middle]! <= value) low = middle;
    else high = middle;
  }
  writeByte(out, firstSymbol + low);
  const place = value - bounds[low]!;
  let span = 1;
  while (span < bounds[low + 1]! - bounds[low]!) span *= BASE;
  while (span > 1) writeByte(out, END + (Math.floor(place / (span /= BASE)) % BASE));
}

const steps = (first: number, count: number, size = 1): number[] =>
  Array.from({ length: count }, (_, n) => first + n * size);

/** A code point mostly takes as many symbols as it has bytes in UTF-8. The lowest and the highest symbol stay free. */
export function codePointBuckets(): BucketCode {
  const ascii = [0, ...steps(SPACE, 2), ...steps(DIGIT_ZERO, 11), ...steps(0x41, 27), ...steps(SMALL_A, 26)];
  return {
    firstSymbol: END + 1,
    bounds: [...ascii, ...steps(0x7b, 18, BASE), ...steps(0x7b + 18 * BASE, 7, BASE ** 2), 0x110000],
  };
}

/** Lower symbols end a text or the piece of a path, or start a number. */
const FIRST_PRIMARY_SYMBOL = 0x24;
const SCRIPTS_OF_TWO_BYTES = ['Latn', 'Cyrl', 'Arab', 'Grek', 'Hebr', 'Armn'];
const CORE_HAN_COUNT = 0x5200;

/** Grants each wish for short codes in turn, if there are symbols enough for all of it. Stored keys depend on this. */
function primaryBuckets(alphabet: Alphabet): BucketCode {
  const { table, reordered } = alphabet;
  const end = table.fromRoot(PRIMARY, LANDMARKS.primaryEnd);
  let bounds = [0, end];
  function grant(wished: number[]): void {
    const all = [...new Set([...bounds, ...wished])];
    const fits = all.length - 1 <= HIGHEST - FIRST_PRIMARY_SYMBOL + 1;
    if (fits) bounds = all.sort((a, b) => a - b);
  }

  function oneSymbolEach(codePoints: number[]): void {
    const primaries = codePoints.map((codePoint) => alphabet.characterOf(codePoint).primaries[0] ?? 0);
    grant(primaries.filter(Boolean).flatMap((primary) => [primary, primary + 1]));
  }

  /** Cuts the buckets in a stretch of weights down to a size. */
  function atMost(size: number, first: number, last: number): void {
    const edges = [first, ...bounds.filter((bound) => bound > first && bound < last), last];
    const cuts = edges.slice(1).flatMap((next, n) => steps(edges[n]!, Math.ceil((next - edges[n]!) / size), size));
    grant([...cuts, last]);
  }

  oneSymbolEach([SPACE, DIGIT_ZERO]);
  // A Korean syllable has two or three weights.
  if (table.settings.reorder[0] === 'Hang')
    oneSymbolEach([LEADS, VOWELS, TRAILS].flatMap(({ first, count }) => steps(first, count)));
  oneSymbolEach(steps(SMALL_A, 26));
  const stretchOf = (start: number, next: number): [number, number] => [
    reordered(start),
    reordered(start) + next - start,
  ];
  const hanStart = groupStart(table, groupNamed('Hani'));
  const firstHan = table.fromRoot(PRIMARY, LANDMARKS.firstHan);
  // A language that ranks Han characters puts them before those that it does not rank.
  atMost(BASE ** 2, ...stretchOf(hanStart, firstHan - hanStart > BASE ? firstHan : firstHan + CORE_HAN_COUNT));
  for (const group of SCRIPTS_OF_TWO_BYTES.map(groupNamed)) {
    atMost(BASE, ...stretchOf(groupStart(table, group), groupStart(table, group + 1)));
  }
  const unassigned = table.fromRoot(PRIMARY, LANDMARKS.firstUnassigned);
  grant([unassigned]);
  // What is left goes to the start of each long bucket, where the scripts in daily use are.
  for (const start of bounds.filter((bound, n) => bound < unassigned && bounds[n + 1]! - bound > BASE ** 2)) {
    grant([start + BASE ** 2]);
  }
  return { firstSymbol: FIRST_PRIMARY_SYMBOL, bounds };
}

const bucketsByAlphabet = /* @__PURE__ */ new WeakMap<Alphabet, BucketCode>();

/** Works out the symbols for the primary weights of a cluster, which keeps them. */
export function symbolsOf(cluster: Cluster, alphabet: Alphabet): Uint8Array {
  let buckets = bucketsByAlphabet.get(alphabet);
  if (!buckets) bucketsByAlphabet.set(alphabet, (buckets = primaryBuckets(alphabet)));
  const out = { bytes: new Uint8Array(8), length: 0 };
  for (const primary of cluster.primaries) writeInBuckets(out, primary, buckets);
  return (cluster.symbols = out.bytes.slice(0, out.length));
}
