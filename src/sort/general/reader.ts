// Reads the digests of strings. A digest is the next four bytes of a string's codes, and a code may span several
// digests.

import { charCodeAt, DIGIT, digitOf, lengthOf, traitsAt, unitAt, widthOf } from '../../scan/characters';
import { leftScratch } from '../../scan/numbers';
import type { Ordering } from '../../scan/ordering';
import { DIGIT_NINE, DIGIT_ZERO } from '../../scan/units';
import {
  BIT_COUNT,
  CLUSTER,
  type Clusters,
  clustersOf,
  type ClusterSymbols,
  END,
  NUMBER,
  type SortCode,
  SYMBOL_TO_BYTE,
} from '../shared/codes';
import { Digest } from './digest';
import type { GuessedPart } from './guesses';
import type { DigestReader } from './loop';
import { addLongNumber, addShortNumber, SHORT_NUMBER_LIMIT } from './number-codes';
import type { Workspace } from './workspace';

// The entries of the table of codes that are no codes, beside `NUMBER` for a digit and `CLUSTER`.
const UNSEEN = 0;
const VARIES = 0x300;

/** In place of a count of bytes taken: the item has no more digests. */
const FINISHED = 0xff;

/** A code is read from its start for each digest that it spans, so longer ones would make the time quadratic. */
const LONGEST_CODE = 240;

/** Looking for a longer prefix at once would make the time quadratic when one item after another cuts it short. */
const LONGEST_SKIP = 64;

/** The strings of a longer list are unlikely to be in the processor's cache, so they are fetched in batches. */
const CACHED_ITEMS = 50_000;
const BATCH = 64;

/** The bytes of a digest are unsigned, but digests are compared with their sign, so the top bit is flipped. */
const TOP_BIT = 1 << 31;

/** No digit outside ASCII precedes this unit. */
const ARABIC_ZERO = 0x660;

/** The digest of four characters whose codes have one byte each, as most of ASCII has, or else 0. */
const fourPlainBytes = (text: string, index: number, codes: Int32Array): number => {
  const a = codes[charCodeAt.call(text, index)]!;
  if ((a & BIT_COUNT) !== 8) return 0;
  const b = codes[charCodeAt.call(text, index + 1)]!;
  const c = codes[charCodeAt.call(text, index + 2)]!;
  const d = codes[charCodeAt.call(text, index + 3)]!;
  if (((b ^ 8) | (c ^ 8) | (d ^ 8)) & BIT_COUNT) return 0;
  return (a & ~BIT_COUNT) | ((b >>> 24) << 16) | ((c >>> 24) << 8) | (d >>> 24);
};

export class TextReader implements DigestReader {
  /** For each item, the index of its next code, and how many bytes of that code its earlier digests hold. */
  private readonly cursors: Int32Array;
  private readonly taken: Uint8Array;
  private readonly ends: Int32Array | undefined;
  /** The code of each UTF-16 unit that has the same one everywhere, filled on first sight. */
  private readonly codes = new Int32Array(0x10000);
  private readonly prefix = new Uint16Array(LONGEST_SKIP);
  private readonly digest = new Digest();
  private readonly clusters: Clusters | undefined;
  /** What a collation has before each number: the symbols of `0`. */
  private readonly numberLead: Uint8Array | undefined;

  /** After a code that is too long, all that still ties is left to the comparator. */
  private hasGivenUp = false;

  private fetchedEnd = 0;
  /** Nothing reads this. It keeps the compiler from dropping the loop of `fetch`. */
  touched = 0;

  constructor(
    private readonly space: Workspace,
    private readonly texts: string[],
    private readonly part: GuessedPart,
    private readonly ordering: Ordering,
  ) {
    this.cursors = new Int32Array(texts.length);
    this.taken = new Uint8Array(texts.length);
    this.ends = part.endOf && new Int32Array(texts.length);
    this.clusters = clustersOf(ordering.alpha);
    this.numberLead = this.clusters?.at('0', 0, 1).symbols;
    for (const character of part.varying) this.codes[character.charCodeAt(0)] = VARIES;
  }

  /** Finds the bounds of the part in the items of a range. An earlier part often leaves few that need them. */
  open(low: number, high: number): void {
    const { order } = this.space;
    const { texts, cursors, ends } = this;
    const { startOf, endOf } = this.part;
    if (startOf) for (let place = low; place < high; place++) cursors[order[place]!] = startOf(texts[order[place]!]!);
    if (endOf) for (let place = low; place < high; place++) ends![order[place]!] = endOf(texts[order[place]!]!);
  }

  hasMore(item: number): boolean {
    return this.taken[item] !== FINISHED && !this.hasGivenUp;
  }

  read(low: number, high: number): void {
    const { order, pairs } = this.space;
    const fetches = order.length > CACHED_ITEMS;
    const skip = this.sharedLength(order, low, high, fetches);
    for (let place = low; place < high; place++) {
      if (fetches) this.fetch(order, place);
      pairs[2 * place + 1] = this.readDigest((pairs[2 * place] = order[place]!), skip);
    }
  }

  /** Touches the next strings in a loop so short that the processor fetches them from memory side by side. */
  private fetch(order: Int32Array, low: number): void {
    const { texts, cursors, fetchedEnd } = this;
    if (low < fetchedEnd && low >= fetchedEnd - BATCH) return;
    const high = (this.fetchedEnd = Math.min(low + BATCH, order.length));
    let touched = 0;
    for (let place = low; place < high; place++) touched ^= unitAt(texts[order[place]!]!, cursors[order[place]!]!);
    this.touched = touched;
  }

  /** How many units need no digests, since all the items of the range go on with them. */
  private sharedLength(order: Int32Array, low: number, high: number, fetches: boolean): number {
    const { texts, cursors, taken, ends, prefix } = this;
    const first = order[low]!;
    let shared = LONGEST_SKIP;
    // The last item comes first, since it is the likeliest to differ. The first one fills `prefix` as it goes.
    for (let place = low; place < high - 1 && shared > 0; place++) {
      if (fetches) this.fetch(order, place);
      const fills = place === low;
      const item = order[fills ? high - 1 : place]!;
      const text = texts[item]!;
      const start = cursors[item]!;
      const limit = taken[item] === taken[first] ? Math.min(shared, (ends ? ends[item]! : lengthOf(text)) - start) : 0;
      for (shared = 0; shared < limit; shared++) {
        if (fills) prefix[shared] = unitAt(texts[first]!, cursors[first]! + shared);
        if (charCodeAt.call(text, start + shared) !== prefix[shared]) break;
      }
    }
    shared = Math.min(shared, (ends ? ends[first]! : lengthOf(texts[first]!)) - cursors[first]!);
    const { farSighted } = this.part;
    if (farSighted && shared > 0) {
      const last = Math.max(...farSighted.map((unit) => prefix.lastIndexOf(unit, shared - 1)));
      if (last >= 0) shared = last;
    }
    // Only a unit with a fixed code is sure not to be inside a number, a cluster or a surrogate pair.
    while (shared > 0 && !(this.codes[prefix[shared - 1]!]! & BIT_COUNT)) shared--;
    return shared;
  }

  /** Gives the item's next digest, after `skip` units. This runs for every item, so rare steps are in `readCode`. */
  private readDigest(item: number, skip: number): number {
    const { codes, cursors, taken, ends, digest } = this;
    const text = this.texts[item]!;
    const end = ends ? ends[item]! : lengthOf(text);
    let index = cursors[item]! + skip;
    let spent = taken[item]!;
    if (skip > 0) spent = 0;
    if (spent > LONGEST_CODE) this.hasGivenUp = true;
    const plain = spent === 0 && index + 4 <= end ? fourPlainBytes(text, index, codes) : 0;
    if (plain !== 0) {
      cursors[item] = index + 4;
      taken[item] = 0;
      return plain ^ TOP_BIT;
    }
    digest.bytes = 0;
    digest.at = 0 - 8 * spent;
    while (digest.at < 32 && spent !== FINISHED) {
      const { at } = digest;
      const code = index < end ? codes[charCodeAt.call(text, index)]! : END;
      let next = index + 1;
      if (code & BIT_COUNT) digest.add(code & ~BIT_COUNT, code & BIT_COUNT);
      else next = code === NUMBER ? this.readNumber(text, index, end) : this.readCode(text, index, end);
      // A code that does not fit is read again for the next digest.
      const fittingBytes = (32 - at) >> 3;
      spent = index >= end ? FINISHED : digest.at > 32 ? fittingBytes : 0;
      if (spent === 0) index = next;
    }
    cursors[item] = index;
    taken[item] = spent;
    return digest.bytes ^ TOP_BIT;
  }

  // Each of the next two adds the code at `index` to `digest`, and gives the index of the code after it.

  /** Reads a unit that has no code in the table, and fills in its entry on first sight. */
  private readCode(text: string, index: number, end: number): number {
    const unit = charCodeAt.call(text, index);
    const code = this.codes[unit] === CLUSTER ? CLUSTER : this.part.codeAt(text, index);
    if (code === END) return end;
    const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
    const isNew = !isSurrogate && this.codes[unit] === UNSEEN;
    if (code === CLUSTER) {
      const cluster = this.clusters!.at(text, index, end);
      if (isNew) this.codes[unit] = entryOfCluster(cluster);
      this.addSymbols(cluster.symbols);
      return index + cluster.length;
    }
    if (isNew) this.codes[unit] = code;
    if (code === NUMBER) return this.readNumber(text, index, end);
    this.digest.add(code & ~BIT_COUNT, code & BIT_COUNT);
    return index + (text.codePointAt(index)! > 0xffff ? 2 : 1);
  }

  private readNumber(text: string, start: number, end: number): number {
    if (this.numberLead) this.addSymbols(this.numberLead);
    let value = this.ordering.plainNumbers ? 0 : SHORT_NUMBER_LIMIT;
    let index = start;
    while (index < end && value < SHORT_NUMBER_LIMIT) {
      const unit = charCodeAt.call(text, index);
      if (unit >= DIGIT_ZERO && unit <= DIGIT_NINE) {
        value = value * 10 + unit - DIGIT_ZERO;
        index++;
      } else {
        const traits = unit < ARABIC_ZERO ? 0 : traitsAt(text, index);
        if (!(traits & DIGIT)) break;
        value = value * 10 + digitOf(traits);
        index += widthOf(traits);
      }
    }
    if (value < SHORT_NUMBER_LIMIT) {
      addShortNumber(this.digest, value);
      return index;
    }
    const numeral = this.ordering.readNumber(text, start, leftScratch)!;
    return addLongNumber(this.digest, text, numeral) ? numeral.end : end;
  }

  private addSymbols(symbols: Uint8Array): void {
    for (let n = 0; n < symbols.length; n++) this.digest.add((symbols[n]! + SYMBOL_TO_BYTE) << 24, 8);
  }
}

/** The table's entry for the first unit of a cluster: its code, if it always has the same one to three bytes. */
function entryOfCluster({ symbols, standsAlone }: ClusterSymbols): SortCode {
  if (!standsAlone || symbols.length === 0 || symbols.length > 3) return CLUSTER;
  let code = 0;
  for (let n = 0; n < symbols.length; n++) code += ((symbols[n]! + SYMBOL_TO_BYTE) << (24 - 8 * n)) + 8;
  return code;
}
