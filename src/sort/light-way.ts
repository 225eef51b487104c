// The light way sorts one column of strings in the default order or a collation, with little to set up or to warm up.
// It runs a handful of functions where the general loop runs some seventy, and leaves ordering the digests to the
// engine.

import type { Comparator } from '../options/types';
import type { Clusters } from '../scan/ordering';
import type { ColumnValues } from './column';
import { createEntries, defaultEntries, forget, learn, type LightSpace, skipShared, writePair } from './light-digests';
import { mergeSort } from './merge';
import { capitalsDigest, FEW_TIES } from './value-digests';
import { areIdentical } from './workspace';

/** A pair has two bytes for its item. */
export const MOST_FOR_LIGHT_WAY = 2 ** 16;

/** Lists of up to this length share one space, since making it takes longer than sorting them. */
const SHARED_ROOM = 256;
let sharedSpace: LightSpace | undefined;

/** How many strings `suitsLightWay` tries, and how many of those may be awkward. */
const STRINGS_TRIED = 16;
const MOST_AWKWARD = 5;
/** Only the start of a string is tried, since digests seldom read further. */
const UNITS_TRIED = 16;

/**
 * Whether the light way beats the general loop on a first list. With a collation it does not if many strings have
 * letters that join, as in Hungarian, or letters with long codes, as in Chinese, Korean and Thai.
 */
export function suitsLightWay({ values, ordering: { alpha } }: ColumnValues): boolean {
  const step = Math.floor(values.length / STRINGS_TRIED);
  for (let tried = 0, awkward = 0; alpha.clusters && tried < STRINGS_TRIED; tried++) {
    if (isAwkward(values[tried * step] as string, alpha.clusters) && ++awkward > MOST_AWKWARD) return false;
  }
  return true;
}

function isAwkward(text: string, clusters: Clusters): boolean {
  for (let index = 0, end = Math.min(text.length, UNITS_TRIED); index < end; index++) {
    const { length, symbols } = clusters.at(text, index, end);
    // The digits and signs of ASCII can have long codes too, but they say nothing about the language.
    if (length > 1 || (symbols.length > 2 && text.charCodeAt(index) > 0x7f)) return true;
  }
  return false;
}

/** The indexes of the items in sorted order. There may be more after them, and they last only until the next call. */
export function orderLightly({ values, options, ordering, compareItems }: ColumnValues): Int32Array {
  const texts = values as string[];
  const count = texts.length;
  const space = count > SHARED_ROOM ? createSpace(count) : (sharedSpace ??= createSpace(SHARED_ROOM));
  const { order, cursors, bytes, wholePairs } = space;
  space.texts = texts;
  space.isPath = options.kind === 'path';
  space.inversion = options.descending ? 0xff : 0;
  space.clusters = ordering.alpha.clusters;
  space.entries = space.clusters ? createEntries() : defaultEntries;
  space.joins = 0;
  space.isInDoubt = space.clusters?.stayWithinTexts === false;
  cursors.fill(0, 0, count);
  space.numberEnds.fill(0, 0, count);
  texts.forEach((_, item) => (order[item] = item));

  const settle: Comparator<number> = (i, j) => (texts[i] === texts[j] ? 0 : compareItems(i, j));
  // The bounds of the ranges whose items tie on all their digests so far.
  const ranges = [0, count];
  for (let isFirst = true; ranges.length > 0; isFirst = false) {
    const high = ranges.pop()!;
    const low = ranges.pop()!;
    const item = order[low]!;
    // A digest that ends in a blank byte is the last, unless that byte belongs to a character.
    if (!isFirst && bytes[8 * low + 2] === space.inversion && cursors[item] === texts[item]!.length) {
      if (!areIdentical(space, texts, low, high)) settleTies(space, low, high, settle);
      continue;
    }
    for (let place = low; (place = writePairs(space, place, high)) < high;) learn(space, space.unseen);
    wholePairs.subarray(low, high).sort();
    if (findTies(space, low, high, ranges) === high - low) skipShared(space, low, high);
  }
  if (space.isInDoubt) mergeSort(space, 0, count, settle);
  forget(space);
  return order;
}

function createSpace(room: number): LightSpace {
  const wholePairs = new BigUint64Array(room);
  return {
    order: new Int32Array(room),
    pairs: new Int32Array(wholePairs.buffer),
    spare: new Int32Array(room),
    wholePairs,
    bytes: new Uint8Array(wholePairs.buffer),
    cursors: new Int32Array(room),
    numberEnds: new Int32Array(room),
    texts: [],
    isPath: false,
    entries: defaultEntries,
    clusters: undefined,
    joins: 0,
    inversion: 0,
    isInDoubt: false,
    unseen: 0,
  };
}

/**
 * Gives the place where it met an unseen unit, or `high`. If it called `learn`, V8 would compile that into its loop.
 */
function writePairs(space: LightSpace, place: number, high: number): number {
  while (place < high && (space.unseen = writePair(space, place)) < 0) place++;
  return place;
}

/**
 * Copies the items of sorted pairs to the order, and adds each range that ties to `ranges`. Gives the length of the
 * last.
 */
function findTies({ pairs, order }: LightSpace, low: number, high: number, ranges: number[]): number {
  let length = 0;
  for (let start = low, end = low, at = 2 * low; end < high; at += 2) {
    order[end++] = pairs[at]! & 0xffff;
    if (end < high && pairs[at + 1] === pairs[at + 3] && (pairs[at]! ^ pairs[at + 2]!) >>> 16 === 0) continue;
    if ((length = end - start) > 1) ranges.push(start, end);
    start = end;
  }
  return length;
}

/** Case is what most often breaks a tie, so its digest leaves the comparator little to move. */
function settleTies(space: LightSpace, low: number, high: number, compareItems: Comparator<number>): void {
  const { order, pairs, texts, inversion } = space;
  if (high - low > FEW_TIES) {
    for (let place = low; place < high; place++) {
      pairs[2 * place + 1] = capitalsDigest(texts[(pairs[2 * place] = order[place]!)]!) ^ (inversion ? -1 : 0);
    }
    space.wholePairs.subarray(low, high).sort();
    findTies(space, low, high, []);
  }
  mergeSort(space, low, high, compareItems);
}
