// All that the light way knows about the list that it is sorting. `openList` resets it.
//
// Every list uses the same arrays, since the engine needs far less code for an array that is a constant. No function of
// the user's runs during the light way, so two lists never need them at once.

import type { Options } from '../../options/types';
import { foldedCode } from '../shared/character-codes';
import type { UnitCodes } from '../shared/codes';

/** An item is its index in the list, and has to fit in two bytes. */
export const MOST_FOR_LIGHT_WAY = 0x10000;

export const DEFAULT_CODES: UnitCodes = { codeOf: foldedCode, misfits: /* @__PURE__ */ new Set() };

/** The places from `low` up to `high`. */
export interface Range {
  low: number;
  high: number;
}

export const list = {
  texts: [] as string[],
  codes: DEFAULT_CODES,
  isPath: false,
  isDescending: false,
  /** Whether the texts are paths, and a separator has been met in them. */
  hasFolders: false,
  /** The ranges of items that tie: those that wait for their next digests, and those whose strings have ended. */
  openRanges: [] as Range[],
  endedRanges: [] as Range[],
  /** How many places directly before the current one tie with it. */
  tieCount: 0,
};

/** For each place, its item, and 1 if it is the last place of a range. */
export const order = /* @__PURE__ */ new Int32Array(MOST_FOR_LIGHT_WAY);
export const endsRange = /* @__PURE__ */ new Uint8Array(MOST_FOR_LIGHT_WAY);

/** For each item, the index of its next unit, and what its last digest left over of the entry before that unit. */
export const cursors = /* @__PURE__ */ new Int32Array(MOST_FOR_LIGHT_WAY);
export const leftovers = /* @__PURE__ */ new Int32Array(MOST_FOR_LIGHT_WAY);

/**
 * For each place, a pair: a 64-bit integer that has the item in its two lowest bytes, and six bytes of its digest above
 * them. So items whose digests tie keep their order. A pair is always written before it is read.
 */
const createPairs = (): Int32Array => new Int32Array(2 * MOST_FOR_LIGHT_WAY);
const bytesOf = ({ buffer }: Int32Array): Uint8Array => new Uint8Array(buffer);
export const pairs = /* @__PURE__ */ createPairs();
export const bytes = /* @__PURE__ */ bytesOf(pairs);

export function openList(texts: string[], codes: UnitCodes, { kind, descending = false }: Options): void {
  const count = texts.length;
  list.texts = texts;
  list.codes = codes;
  list.isPath = kind === 'path';
  list.isDescending = descending;
  list.hasFolders = false;
  list.openRanges = [{ low: 0, high: count }];
  // V8 would take `[]` for a list of integers, and throw its optimised code away when the first range is added.
  list.endedRanges = list.openRanges.slice(1);
  list.tieCount = 0;
  codes.misfits.clear();
  endsRange.fill(0, 0, count)[count - 1] = 1;
  cursors.fill(0, 0, count);
  leftovers.fill(0, 0, count);
}
