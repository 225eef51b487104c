// The digests of the light way. A digest is six bytes of a string's codes, with zeros after the end of the string. A
// number is one byte for its length, and then one for each digit from the first that is not zero.

import { charCodeAt, DIGIT, digitOf, DROPPED, PLAIN, traitsOf } from '../scan/characters';
import type { Clusters } from '../scan/ordering';
import { BACKSLASH, DOT, SLASH } from '../scan/units';
import { foldedCode } from './character-codes';
import {
  BIT_COUNT,
  FIRST_NUMBER_BYTE,
  LAST_NUMBER_BYTE,
  MAJOR_BREAK,
  MINOR_BREAK,
  type SortCode,
  SYMBOL_TO_BYTE,
} from './codes';
import { LONGEST_SKIP } from './reader';
import type { Workspace } from './workspace';

export interface LightSpace extends Workspace {
  texts: string[];
  isPath: boolean;
  /** For each unit, the one to three bytes of its code, or one of the entries below. It is filled on first sight. */
  entries: Int32Array;
  /** The codes of a collation, unless the order is the default one, and the `joins` of all the units learnt from it. */
  clusters: Clusters | undefined;
  joins: number;
  /** All ones for a descending order, which has every digest inverted. */
  inversion: number;
  /** Whether a digest may be out of order, so that the comparator has to check the result. */
  isInDoubt: boolean;
  /** The unit at which the last pair had to be left unwritten, or -1. */
  unseen: number;
  /**
   * Both are the same memory as `pairs`. Here a pair has its item in the two lowest bytes, and its digest above them.
   */
  wholePairs: BigUint64Array;
  bytes: Uint8Array;
  /** For each item, the index of its next unit, and the end of the last number whose length has been written. */
  cursors: Int32Array;
  numberEnds: Int32Array;
}

export const createEntries = (): Int32Array => new Int32Array(0x10000);
/** The entries of the default order serve one list after another. */
export const defaultEntries = /* @__PURE__ */ createEntries();

const UNSEEN = 0;
/** The lower byte of a digit's entry is its code. */
const ZERO = 0x101;
const NINE = ZERO + 9;
const PATH_DOT = NINE + 1;
const SKIPPED = NINE + 2;

const bytesOf = (code: SortCode): number => code >>> (32 - (code & BIT_COUNT));
const PIECE_END = /* @__PURE__ */ bytesOf(MINOR_BREAK);
const DOT_BEFORE_DIGIT = /* @__PURE__ */ bytesOf(/* @__PURE__ */ foldedCode(DOT));

/**
 * Taken from the first symbol of a collation's character that precedes numbers, this leaves a byte above the breaks.
 */
const SYMBOL_BELOW_NUMBERS = 0x20;

/** Gives a unit its entry. */
export function learn(space: LightSpace, unit: number): number {
  const traits = traitsOf(unit);
  const endsSegment = space.isPath && (unit === SLASH || unit === BACKSLASH);
  // Digests would interleave the contents of two folders that tie, such as `A/` and `a/`. And the entry of a surrogate
  // is only a guess at the character that it is half of.
  if (endsSegment || !(traits & (PLAIN | DROPPED))) space.isInDoubt = true;
  if (space.isPath && unit === DOT) return (space.entries[unit] = PATH_DOT);
  if (traits & DIGIT) return (space.entries[unit] = ZERO + digitOf(traits));
  if (space.clusters) return (space.entries[unit] = bytesInCollation(space, space.clusters, unit) || SKIPPED);
  return (space.entries[unit] = bytesOf(endsSegment ? MAJOR_BREAK : foldedCode(unit)) || SKIPPED);
}

/** There are none for a unit that the collation ignores. */
function bytesInCollation(space: LightSpace, clusters: Clusters, unit: number): number {
  const zero = clusters.at('0', 0, 1).symbols[0]!;
  const { symbols } = clusters.at(String.fromCharCode(unit), 0, 1);
  const { expands, joins } = clusters.describe(unit);
  const first = symbols[0];
  // A digest takes each unit for one letter of up to three bytes, and has little room for what precedes numbers.
  const hasRoom = !expands && symbols.length <= 3 && first !== zero && zero - SYMBOL_BELOW_NUMBERS <= FIRST_NUMBER_BYTE;
  space.joins |= joins;
  if (!hasRoom || clusters.mayJoin(space.joins, space.joins)) space.isInDoubt = true;
  if (first === undefined) return 0;
  let bytes = first < zero ? first - SYMBOL_BELOW_NUMBERS : first + SYMBOL_TO_BYTE;
  for (let n = 1; n < Math.min(symbols.length, 3); n++) bytes = (bytes << 8) | symbols[n]!;
  return bytes;
}

/** Lets go of a list, and of the entries that depend on its kind or raise a doubt. The next list learns those again. */
export function forget(space: LightSpace): void {
  const { entries } = space;
  space.texts = [];
  entries[DOT] = entries[SLASH] = entries[BACKSLASH] = UNSEEN;
  if (space.isInDoubt) entries.fill(UNSEEN, 0xd800, 0xe000);
}

/** Moves the cursors of a range past the units that all its items go on with, which is faster than reading digests. */
export function skipShared({ texts, order, cursors, entries }: LightSpace, low: number, high: number): void {
  const first = texts[order[low]!]!;
  const start = cursors[order[low]!]!;
  let shared = Math.min(first.length - start, LONGEST_SKIP);
  for (let place = low + 1; place < high; place++) {
    const text = texts[order[place]!]!;
    const cursor = cursors[order[place]!]!;
    const limit = Math.min(shared, ('' + text).length - cursor);
    shared = 0;
    while (shared < limit && charCodeAt.call(text, cursor + shared) === charCodeAt.call(first, start + shared))
      shared++;
  }
  // The skip must not stop inside a number or after a path's dot, whose codes depend on what follows.
  let settled = 0;
  for (let n = 0, entry; n < shared && (entry = entries[charCodeAt.call(first, start + n)]); n++) {
    if (entry < ZERO || entry > PATH_DOT) settled = n + 1;
  }
  for (let place = low; place < high; place++) cursors[order[place]!]! += settled;
}

/**
 * Writes the pair at a place, with its item's next digest, and gives -1. If it meets a unit that has to be learnt
 * first, it gives that unit and moves no cursor. It calls no other function, since the engine would warm up each one
 * apart.
 */
export function writePair(space: LightSpace, place: number): number {
  const { pairs, bytes, cursors, numberEnds, entries } = space;
  const item = space.order[place]!;
  const text = space.texts[item]!;
  const length = ('' + text).length;
  let index = cursors[item]!;
  let numberEnd = numberEnds[item]!;
  pairs[2 * place] = item;
  pairs[2 * place + 1] = 0;
  for (let byte = 8 * place + 7, itemByte = byte - 6; byte > itemByte && index < length; index++) {
    let unit = charCodeAt.call(text, index);
    let code = entries[unit]!;
    if (code < ZERO) {
      if (code === UNSEEN) return unit;
    } else if (code <= NINE) {
      if (index >= numberEnd) {
        // A number starts. Its length takes the place of its leading zeros, and its digits follow in the next turns.
        for (numberEnd = index; code >= ZERO && code <= NINE;) {
          if (code === ZERO && index === numberEnd) index++;
          code = ++numberEnd < length ? entries[(unit = charCodeAt.call(text, numberEnd))]! : SKIPPED;
        }
        if (code === UNSEEN) return unit;
        code = FIRST_NUMBER_BYTE + numberEnd - index--;
        if (code > LAST_NUMBER_BYTE) space.isInDoubt = true;
      }
    } else if (code > SKIPPED) {
      // A code that does not fit is read again for the next digest.
      if (code > 0xffff) bytes[byte--] = code >> 16;
      if (byte === itemByte) break;
      bytes[byte--] = code >> 8;
      if (byte === itemByte) break;
    } else if (code === PATH_DOT) {
      code = index + 1 < length ? entries[(unit = charCodeAt.call(text, index + 1))]! : SKIPPED;
      if (code === UNSEEN) return unit;
      code = code >= ZERO && code <= NINE ? DOT_BEFORE_DIGIT : PIECE_END;
    } else continue;
    bytes[byte--] = code;
  }
  if (space.inversion) {
    pairs[2 * place]! ^= 0xffff << 16;
    pairs[2 * place + 1]! ^= -1;
  }
  cursors[item] = index;
  numberEnds[item] = numberEnd;
  return -1;
}
