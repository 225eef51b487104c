// The tables in which the light way looks up each character. They are filled on first sight, and kept for the next list.

import { charCodeAt, codePointAt } from '../scan/characters';
import { digitValue } from '../scan/digits';
import type { UnitCodes } from '../scan/ordering';
import { BACKSLASH, DOT, SLASH } from '../scan/units';
import { foldedCode } from './character-codes';
import { BIT_COUNT, MAJOR_BREAK, MINOR_BREAK, type SortCode } from './codes';

/** The entry of each UTF-16 unit. */
export const entries = /* @__PURE__ */ new Int32Array(0x10000);
/**
 * The entry of each code point that starts with a surrogate. It is made when the first surrogate is learnt, since it
 * reserves over 4 MB. A `Map` would slow a list of names with emoji by a tenth.
 */
export let wideEntries: Int32Array;
export const UNSEEN = 0;
const learntUnits: number[] = [];
const learntCodePoints: number[] = [];

// An entry holds the bytes of a code, with the first one lowest, and above them one of these roles. Each byte that is
// written is shifted out, until only the role is left. The last three roles never have bytes, and neither has the entry
// of a character that the order ignores.
export const IN_NUMBER = 1;
export const IN_TEXT = 2;
export const PATH_DOT = 3;
export const SURROGATE = 4;
export const ENDED = 5;
/** The lowest entry with a byte. No code starts with the byte 0, so items that tie agree on whether they have ended. */
export const ZERO = (IN_NUMBER << 8) + 1;
/** From here on, an entry is the code of a character in a text, whatever stands next to it. */
export const LEAST_IN_TEXT = IN_TEXT << 8;

function entryOf(code: SortCode): number {
  let entry = IN_TEXT;
  for (let bits = code & BIT_COUNT; bits > 0; bits -= 8) entry = (entry << 8) | ((code >> (32 - bits)) & 0xff);
  return entry;
}
export const PIECE_END = /* @__PURE__ */ entryOf(MINOR_BREAK);
export const DOT_BEFORE_DIGIT = /* @__PURE__ */ entryOf(/* @__PURE__ */ foldedCode(DOT));

let codes: UnitCodes;
let isPath = false;
/** Whether the list is one of paths, and a separator has been met in it. */
export let hasFolders = false;

/** Sets the tables to the order of the next list. */
export function useCodes(listCodes: UnitCodes, asPaths: boolean): void {
  // A separator or a misfit is noticed when it is learnt, so it has to be learnt again for each list.
  const keepsEntries = codes === listCodes && isPath === asPaths && !hasFolders && codes.misfits.size === 0;
  if (!keepsEntries) {
    for (const unit of learntUnits.splice(0)) entries[unit] = UNSEEN;
    for (const codePoint of learntCodePoints.splice(0)) wideEntries[codePoint] = UNSEEN;
  }
  codes = listCodes;
  isPath = asPaths;
  hasFolders = false;
  codes.misfits.clear();
}

/** The entry of the character that starts at `index`. */
export const entryAt = (text: string, index: number): number => {
  if (index >= ('' + text).length) return ENDED;
  const unit = charCodeAt.call(text, index);
  const entry = entries[unit] || learnUnit(unit);
  return entry === SURROGATE ? wideEntryOf(codePointAt.call(text, index)!) : entry;
};

function learnUnit(unit: number): number {
  learntUnits.push(unit);
  const digit = digitValue(unit);
  if (digit >= 0) return (entries[unit] = ZERO + digit);
  if (unit >= 0xd800 && unit <= 0xdfff) {
    wideEntries ??= new Int32Array(0x110000);
    return (entries[unit] = SURROGATE);
  }
  if (isPath && unit === DOT) return (entries[unit] = PATH_DOT);
  const endsSegment = isPath && (unit === SLASH || unit === BACKSLASH);
  if (endsSegment) hasFolders = true;
  return (entries[unit] = entryOf(endsSegment ? MAJOR_BREAK : codes.codeOf(unit)));
}

function wideEntryOf(codePoint: number): number {
  if (wideEntries[codePoint] !== UNSEEN) return wideEntries[codePoint]!;
  learntCodePoints.push(codePoint);
  // Numbers are read one unit at a time, so the comparator has to check a text with a digit that takes two units.
  if (digitValue(codePoint) >= 0) addMisfit(codePoint);
  return (wideEntries[codePoint] = entryOf(codes.codeOf(codePoint)));
}

export function addMisfit(codePoint: number): void {
  codes.misfits.add(codePoint);
}
