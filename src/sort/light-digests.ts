// The digests of the light way. A digest is the next six bytes of a string's codes, with zeros after the end of the
// string. A number is one byte for its length, and then one for each digit from the first that is not zero.

import { charCodeAt } from '../scan/characters';
import { digitValue } from '../scan/digits';
import type { CharacterCodes } from '../scan/ordering';
import { BACKSLASH, DOT, SLASH } from '../scan/units';
import { FOLDED_CODES, foldedCode } from './character-codes';
import { BIT_COUNT, FIRST_NUMBER_BYTE, LAST_NUMBER_BYTE, MAJOR_BREAK, MINOR_BREAK, type SortCode } from './codes';

/** A pair is a 64-bit integer that has an item in its two lowest bytes, and the item's digest above them. */
export const MOST_FOR_LIGHT_WAY = 0x10000;

/** The places from `low` up to `high`, whose items tie on all their digests so far. */
export interface Range {
  low: number;
  high: number;
}

/** What digests may have put out of order: nothing, the contents of folders that tie (`A/` and `a/`), or any item. */
export type Doubt = 'none' | 'folders' | 'all';

// All lists use these same arrays, since the engine needs far less code for an array that is a constant. No function of
// the user's runs during the light way, so two lists never need them at once.
const createPairMemory = (): ArrayBuffer => new ArrayBuffer(8 * MOST_FOR_LIGHT_WAY);
export const pairMemory = /* @__PURE__ */ createPairMemory();
export const pairs = /* @__PURE__ */ new Int32Array(pairMemory);
const bytes = /* @__PURE__ */ new Uint8Array(pairMemory);
export const order = /* @__PURE__ */ new Int32Array(MOST_FOR_LIGHT_WAY);
/** For each item, the index of its next unit, and what its last digest left over of the entry before that unit. */
const cursors = /* @__PURE__ */ new Int32Array(MOST_FOR_LIGHT_WAY);
export const leftovers = /* @__PURE__ */ new Int32Array(MOST_FOR_LIGHT_WAY);
/** The entry of each unit in `learntUnits`, and `UNSEEN` for all others. */
const entries = /* @__PURE__ */ new Int32Array(0x10000);
const learntUnits: number[] = [];
const UNSEEN = 0;

// An entry holds the bytes of a code, with the first one lowest, and above them one of these roles. Each byte that is
// written is shifted out, until only the role is left. The last two roles never have bytes, and neither has the entry
// of a unit that the order ignores.
const IN_NUMBER = 1;
const IN_TEXT = 2;
const PATH_DOT = 3;
export const ENDED = 4;
/** The lowest entry with a byte. No code starts with the byte 0, so items that tie agree on whether they have ended. */
const ZERO = (IN_NUMBER << 8) + 1;
/** From here on, an entry is the code of a character in a text, whatever stands next to it. */
const LEAST_IN_TEXT = IN_TEXT << 8;

function entryOf(code: SortCode): number {
  let entry = IN_TEXT;
  for (let bits = code & BIT_COUNT; bits > 0; bits -= 8) entry = (entry << 8) | ((code >> (32 - bits)) & 0xff);
  return entry;
}
const PIECE_END = /* @__PURE__ */ entryOf(MINOR_BREAK);
const DOT_BEFORE_DIGIT = /* @__PURE__ */ entryOf(/* @__PURE__ */ foldedCode(DOT));

// The list that is being sorted.
let texts: string[] = [];
let codes: CharacterCodes;
let isPath = false;
let isDescending = false;
let doubt: Doubt = 'none';

export function openList(list: string[], listCodes: CharacterCodes, asPaths: boolean, descending: boolean): void {
  // A unit raises its doubt when it is learnt, so it has to be learnt again for the next list.
  const keepsEntries = doubt === 'none' && codes === listCodes && isPath === asPaths;
  if (!keepsEntries) for (const unit of learntUnits.splice(0)) entries[unit] = UNSEEN;
  texts = list;
  codes = listCodes;
  isPath = asPaths;
  isDescending = descending;
  doubt = 'none';
  cursors.fill(0, 0, list.length);
  leftovers.fill(0, 0, list.length);
}

/** Lets go of the list, and tells how far its digests can be trusted. */
export function closeList(): Doubt {
  // In a collation, the unit after the last one that was read may join it, as `h` joins `c` in Czech.
  if (codes !== FOLDED_CODES) texts.forEach((text, item) => entryAt(text, cursors[item]!));
  texts = [];
  return codes.isExact ? doubt : 'all';
}

function learn(unit: number): number {
  learntUnits.push(unit);
  const digit = digitValue(unit);
  if (digit >= 0) return (entries[unit] = ZERO + digit);
  if (isPath && unit === DOT) return (entries[unit] = PATH_DOT);
  const endsSegment = isPath && (unit === SLASH || unit === BACKSLASH);
  if (endsSegment && doubt === 'none') doubt = 'folders';
  // The code of a surrogate is only a guess at the character that it is half of.
  if (unit >= 0xd800 && unit <= 0xdfff) doubt = 'all';
  return (entries[unit] = entryOf(endsSegment ? MAJOR_BREAK : codes.codeOf(unit)));
}

const entryAt = (text: string, index: number): number => {
  if (index >= ('' + text).length) return ENDED;
  const unit = charCodeAt.call(text, index);
  return entries[unit] || learn(unit);
};

/** Writes the pair at a place: its item, and that item's next digest. */
export const writePair = (place: number): void => {
  const item = order[place]!;
  const text = texts[item]!;
  const length = ('' + text).length;
  let index = cursors[item]!;
  let entry = leftovers[item]!;
  pairs[2 * place] = item;
  pairs[2 * place + 1] = 0;
  for (let byte = 8 * place + 7, itemByte = byte - 6; byte > itemByte;) {
    if (entry < ZERO) {
      const lastRole = entry;
      if (index === length) {
        entry = ENDED;
        break;
      }
      entry = entries[charCodeAt.call(text, index++)]!;
      if (entry < LEAST_IN_TEXT) {
        if (entry === UNSEEN) return learnAndRetry(place, text, index - 1);
        if (entry === IN_TEXT) continue;
        if (entry === PATH_DOT) entry = entryAt(text, index) >> 8 === IN_NUMBER ? DOT_BEFORE_DIGIT : PIECE_END;
        else if (lastRole !== IN_NUMBER) {
          // A number starts. Its length takes the place of its leading zeros, and its digits follow in the next turns.
          let end = --index;
          for (; entry >> 8 === IN_NUMBER; entry = entryAt(text, end)) {
            if (index === end++ && entry === ZERO) index = end;
          }
          const lengthByte = FIRST_NUMBER_BYTE + end - index;
          if (lengthByte > LAST_NUMBER_BYTE) doubt = 'all';
          entry = (IN_NUMBER << 8) + Math.min(lengthByte, LAST_NUMBER_BYTE);
        }
      }
    }
    bytes[byte--] = entry;
    entry >>= 8;
  }
  if (isDescending) {
    pairs[2 * place]! ^= 0xffff << 16;
    pairs[2 * place + 1]! ^= -1;
  }
  cursors[item] = index;
  leftovers[item] = entry;
};

/**
 * `writePair` is faster if it stops at an unseen unit and starts again, than if it learns the unit inside its loop. A
 * row of ignored units is learnt in one go, so that a digest needs only a few retries.
 */
function learnAndRetry(place: number, text: string, index: number): void {
  while (entryAt(text, index) === IN_TEXT) index++;
  writePair(place);
}

/** With no limit, the time would be quadratic when one item after another cuts a long skip short. */
const LONGEST_SKIP = 1024;

/** Moves the cursors of a range past the units that all its items go on with, which is faster than reading digests. */
export function skipShared({ low, high }: Range): void {
  const first = order[low]!;
  let shared = texts[first]!.substr(cursors[first]!, LONGEST_SKIP);
  for (let place = low + 1; place < high;) {
    const item = order[place]!;
    if (!shared || leftovers[item] !== leftovers[first]) return;
    if (texts[item]!.substr(cursors[item]!, shared.length) === shared) place++;
    else shared = shared.slice(0, shared.length >> 1);
  }
  // The skip must not stop inside a number or after a path's dot, whose codes depend on what follows.
  let skip = 0;
  for (let n = 0; n < shared.length; n++) if (entryAt(shared, n) >= LEAST_IN_TEXT) skip = n + 1;
  for (let place = low; skip > 0 && place < high; place++) {
    cursors[order[place]!]! += skip;
    leftovers[order[place]!] = IN_TEXT;
  }
}
