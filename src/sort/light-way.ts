// The light way sorts one column of strings, with little to set up or to warm up. It writes the next digest of the
// items that still tie, orders each range of those by their digests, and splits it into the ranges that tie again.
// Two drivers share these steps, so a program that moves on from the first to the second keeps its optimised code.

import { mayTie } from '../kinds/path';
import type { Comparator } from '../options/types';
import type { UnitCodes } from '../scan/ordering';
import { foldedCode } from './character-codes';
import type { ColumnValues } from './column';
import { closeList, leftovers, openList, order, writePair } from './light-digests';
import { ENDED, hasFolders, useCodes } from './light-entries';
import { MOST_FOR_LIGHT_WAY, orderByEngine, orderByLoops, pairs, type Range, spare } from './light-pairs';
import { skipShared, skipSharedStart } from './light-skips';
import { mergeSort } from './merge';
import { rehearseLightWay } from './rehearsal';
import { capitalsDigest, FEW_TIES } from './value-digests';
import { areIdentical, placeInListOrder, type Workspace } from './workspace';

export const DEFAULT_CODES: UnitCodes = { codeOf: foldedCode, misfits: /* @__PURE__ */ new Set() };

const space: Workspace = { order, pairs, spare };
/** 1 for the last place of each range. */
const endsRange = /* @__PURE__ */ new Uint8Array(MOST_FOR_LIGHT_WAY);
/** The ranges that wait for their next digests, and those whose strings have ended. */
let openRanges: Range[];
let endedRanges: Range[];
/** How many places directly before the current one tie with it. */
let tieCount: number;

/** The indexes of the items in sorted order. There are more after them, and they last only until the next call. */
export function orderLightly(column: ColumnValues, codes: UnitCodes, isFirstList: boolean): Int32Array {
  const texts = column.values as string[];
  const { kind, descending = false } = column.options;
  useCodes(codes, kind === 'path');
  rehearseLightWay(texts.length);
  openList(texts, descending);
  endsRange.fill(0, 0, texts.length)[texts.length - 1] = 1;
  openRanges = [{ low: 0, high: texts.length }];
  // V8 would take `[]` for a list of integers, and throw its optimised code away when the first range is added.
  endedRanges = openRanges.slice(1);
  tieCount = 0;
  (isFirstList ? orderInRounds : orderRangeByRange)(texts);
  closeList(codes !== DEFAULT_CODES);

  const settle: Comparator<number> = (i, j) => (texts[i] === texts[j] ? 0 : column.compareItems(i, j));
  if (endedRanges.length > 0) settleTies(texts, descending, settle);
  if (hasFolders || codes.misfits.size > 0) settleDoubts(texts, codes.misfits, settle);
  return order;
}

/** Strings whose digests tie to the end can still differ, as in case or in leading zeros. */
function settleTies(texts: string[], descending: boolean, settle: Comparator<number>): void {
  for (const range of endedRanges.splice(0)) {
    if (areIdentical(space, texts, range.low, range.high)) continue;
    if (range.high - range.low > FEW_TIES) orderByCapitals(range, texts, descending);
    mergeSort(space, range.low, range.high, settle);
  }
}

/**
 * Digests can misplace a text that has a misfit, and they interleave the contents of folders that tie, such as `A/` and
 * `a/`. Any other two items stay as they stand.
 */
function settleDoubts(texts: string[], misfits: Set<number>, settle: Comparator<number>): void {
  const hasMisfit = misfits.size > 0 ? findMisfits(texts, misfits) : undefined;
  const isInDoubt = (i: number, j: number): boolean =>
    hasMisfit?.[i] || hasMisfit?.[j] || (hasFolders && mayTie(texts[i]!, texts[j]!));
  mergeSort(space, 0, texts.length, (i, j) => (isInDoubt(i, j) ? settle(i, j) : -1));
}

/** The pattern matches single units, so a misfit of two units can have a few more texts checked than need it. */
function findMisfits(texts: string[], misfits: Set<number>): boolean[] {
  const characters = Array.from(misfits, (codePoint) => String.fromCodePoint(codePoint)).join('');
  const pattern = new RegExp(`[${characters.replace(/[-\\\]^]/g, '\\$&')}]`);
  return texts.map((text) => pattern.test(text));
}

/**
 * Splits all the open ranges at once, so that the engine's own `forEach` and `filter` can run each step. V8 would compile
 * a loop of ours twice, once while it runs and once for the next call, and on a first list that takes as long as sorting.
 */
function orderInRounds(texts: string[]): void {
  skipSharedStart();
  // The places of all the open ranges.
  let places = texts.map((_, place) => place);
  order.set(places);
  while (!openRanges.every(({ low, high }) => areIdentical(space, texts, low, high))) {
    places.forEach(writePair);
    openRanges.splice(0).forEach(orderByEngine);
    const placesLeft = places.filter(needsNextDigest);
    // A round that places no item hints at a long stretch that the strings share, such as the folder of some paths.
    if (placesLeft.length === places.length) openRanges.forEach(skipShared);
    places = placesLeft;
  }
}

/** Takes the same steps for one range at a time, which is up to twice as fast once these loops are optimised. */
function orderRangeByRange(texts: string[]): void {
  placeInListOrder(order, texts.length);
  while (openRanges.length > 0) {
    const range = openRanges.pop()!;
    skipShared(range);
    writePairs(range);
    orderByLoops(range);
    split(range);
  }
}

// Each loop has a function of its own. V8 compiles a long loop while it runs, and would throw that code away on reaching
// a step after the loop that has not run yet.

function writePairs({ low, high }: Range): void {
  for (let place = low; place < high; place++) writePair(place);
}

function split({ low, high }: Range): void {
  for (let place = low; place < high; place++) needsNextDigest(place);
}

/** Takes the item of an ordered pair into the order. At the last of several places that tie, it notes their range. */
const needsNextDigest = (place: number): boolean => {
  const at = 2 * place;
  const item = (order[place] = pairs[at]! & 0xffff);
  const tiesWithNext =
    pairs[at + 1] === pairs[at + 3] && (pairs[at]! ^ pairs[at + 2]!) >> 16 === 0 && endsRange[place] === 0;
  if (!tiesWithNext && tieCount === 0) return false;
  const goesOn = leftovers[item] !== ENDED;
  if (tiesWithNext) {
    tieCount++;
  } else {
    (goesOn ? openRanges : endedRanges).push({ low: place - tieCount, high: place + 1 });
    endsRange[place] = 1;
    tieCount = 0;
  }
  return goesOn;
};

/** Case is what most often breaks a tie, so its digest leaves the comparator little to move. */
function orderByCapitals(range: Range, texts: string[], descending: boolean): void {
  for (let place = range.low; place < range.high; place++) {
    const digest = capitalsDigest(texts[(pairs[2 * place] = order[place]!)]!);
    pairs[2 * place + 1] = descending ? ~digest : digest;
  }
  orderByEngine(range);
  for (let place = range.low; place < range.high; place++) order[place] = pairs[2 * place]!;
}
