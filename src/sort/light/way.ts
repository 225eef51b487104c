// The light way sorts one column of strings, with little to set up or to warm up. In each round, it writes the next
// digest of the items that still tie, orders each range of those by their digests, and splits it into the ranges that
// tie again.

import { mayTie } from '../../kinds/path';
import type { Comparator } from '../../options/types';
import type { ColumnValues } from '../column';
import type { UnitCodes } from '../shared/codes';
import { areIdentical, mergeSort } from '../shared/merge';
import { writePair } from './digests';
import { ENDED, entryAt, forgetStaleEntries } from './entries';
import { skipShared } from './skips';
import { cursors, DEFAULT_CODES, endsRange, leftovers, list, openList, order, pairs, type Range } from './state';

/** The pairs are free again by the time that a merge needs room. */
const space = { order, spare: pairs };

/** The indexes of the items in sorted order. There are more after them, and they last only until the next call. */
export function orderLightly(column: ColumnValues, codes: UnitCodes): Int32Array {
  const texts = column.values as string[];
  forgetStaleEntries(codes, column.options.kind === 'path');
  openList(texts, codes, column.options);
  orderInRounds(texts);
  // In a collation, the first unit that was not read may join the last one that was, as `h` joins `c` in Czech.
  // Learning that unit finds such a misfit.
  if (codes !== DEFAULT_CODES) texts.forEach((text, item) => entryAt(text, cursors[item]!));

  const settle: Comparator<number> = (i, j) => (texts[i] === texts[j] ? 0 : column.compareItems(i, j));
  // Strings whose digests tie to the end can still differ, as in case or in leading zeros.
  for (const { low, high } of list.endedRanges) mergeSort(space, low, high, settle);
  if (list.hasFolders || codes.misfits.size > 0) settleDoubts(settle);
  // The strings may be collected now.
  list.texts = [];
  return order;
}

/** All the open ranges take each step together, so that the engine's own loops, which need no warming up, can run it. */
function orderInRounds(texts: string[]): void {
  const { openRanges } = list;
  // The places of all the open ranges.
  let places = texts.map((_, place) => place);
  order.set(places);
  openRanges.forEach(skipShared);
  while (!openRanges.every(({ low, high }) => areIdentical(order, texts, low, high))) {
    places.forEach(writePair);
    openRanges.splice(0).forEach(orderPairs);
    const placesLeft = places.filter(needsNextDigest);
    // A round that places no item hints at a long stretch that the strings share, such as the folder of some paths.
    if (placesLeft.length === places.length) openRanges.forEach(skipShared);
    places = placesLeft;
  }
}

function orderPairs({ low, high }: Range): void {
  new BigUint64Array(pairs.buffer, 8 * low, high - low).sort();
}

/** Takes the item of an ordered pair into the order. At the last of several places that tie, it notes their range. */
const needsNextDigest = (place: number): boolean => {
  const at = 2 * place;
  const item = (order[place] = pairs[at]! & 0xffff);
  const tiesWithNext =
    pairs[at + 1] === pairs[at + 3] && (pairs[at]! ^ pairs[at + 2]!) >> 16 === 0 && endsRange[place] === 0;
  if (!tiesWithNext && list.tieCount === 0) return false;
  const goesOn = leftovers[item] !== ENDED;
  if (tiesWithNext) {
    list.tieCount++;
  } else {
    (goesOn ? list.openRanges : list.endedRanges).push({ low: place - list.tieCount, high: place + 1 });
    endsRange[place] = 1;
    list.tieCount = 0;
  }
  return goesOn;
};

/**
 * Digests can misplace a text that has a misfit, and they interleave the contents of folders that tie, such as `A/` and
 * `a/`. Any other two items stay as they stand.
 */
function settleDoubts(settle: Comparator<number>): void {
  const { texts, codes, hasFolders } = list;
  const hasMisfit = codes.misfits.size > 0 ? findMisfits(texts, codes.misfits) : undefined;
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
