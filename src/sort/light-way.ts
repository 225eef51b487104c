// The light way sorts one column of strings, with little to set up or to warm up. It goes in rounds. Each round writes
// the next digest of every item that still ties, has the engine order each range of those, and splits the ranges.
//
// The engine's own `forEach` and `filter` run each step. V8 would compile a long loop of ours twice, once while it runs
// and once for the next call, and on a first list compiling takes as long as sorting.

import { mayTie } from '../kinds/path';
import type { Comparator } from '../options/types';
import type { CharacterCodes } from '../scan/ordering';
import type { ColumnValues } from './column';
import {
  closeList,
  ENDED,
  leftovers,
  MOST_FOR_LIGHT_WAY,
  openList,
  order,
  pairMemory,
  pairs,
  type Range,
  skipShared,
  writePair,
} from './light-digests';
import { mergeSort } from './merge';
import { capitalsDigest, FEW_TIES } from './value-digests';
import { areIdentical, type Workspace } from './workspace';

const space: Workspace = { order, pairs, spare: /* @__PURE__ */ new Int32Array(MOST_FOR_LIGHT_WAY) };
/** 1 for the last place of each range. */
const endsRange = /* @__PURE__ */ new Uint8Array(MOST_FOR_LIGHT_WAY);
/** The ranges for the next round, and those whose strings have ended. */
let openRanges: Range[];
let endedRanges: Range[];
/** How many places directly before the current one tie with it. */
let tieCount: number;

/** The indexes of the items in sorted order. There are more after them, and they last only until the next call. */
export function orderLightly({ values, options, compareItems }: ColumnValues, codes: CharacterCodes): Int32Array {
  const texts = values as string[];
  const { kind, descending = false } = options;
  openList(texts, codes, kind === 'path', descending);
  orderByDigests(texts);

  const settle: Comparator<number> = (i, j) => (texts[i] === texts[j] ? 0 : compareItems(i, j));
  for (const range of endedRanges.splice(0)) {
    if (areIdentical(space, texts, range.low, range.high)) continue;
    if (range.high - range.low > FEW_TIES) orderByCapitals(range, texts, descending);
    mergeSort(space, range.low, range.high, settle);
  }
  // Where no folders can tie, the digests have it right, and two items stay as they stand.
  const settleFolders: Comparator<number> = (i, j) => (mayTie(texts[i]!, texts[j]!) ? settle(i, j) : -1);
  const doubt = closeList();
  if (doubt !== 'none') mergeSort(space, 0, texts.length, doubt === 'folders' ? settleFolders : settle);
  return order;
}

function orderByDigests(texts: string[]): void {
  // The places of all the open ranges.
  let places = texts.map((_, place) => place);
  order.set(places);
  endsRange.fill(0, 0, places.length)[places.length - 1] = 1;
  openRanges = [{ low: 0, high: places.length }];
  endedRanges = [];
  tieCount = 0;
  while (!openRanges.every(({ low, high }) => areIdentical(space, texts, low, high))) {
    places.forEach(writePair);
    openRanges.splice(0).forEach(orderPairs);
    const placesLeft = places.filter(needsNextDigest);
    // A round that places no item hints at a long stretch that the strings share, such as the folder of some paths.
    if (placesLeft.length === places.length) openRanges.forEach(skipShared);
    places = placesLeft;
  }
}

const orderPairs = ({ low, high }: Range): unknown => new BigUint64Array(pairMemory, 8 * low, high - low).sort();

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
  orderPairs(range);
  for (let place = range.low; place < range.high; place++) order[place] = pairs[2 * place]!;
}
