// The tables in which the light way looks up each character. They are filled on first sight, and kept for the next list.

import { charCodeAt, codePointAt } from '../../scan/characters';
import { digitValue } from '../../scan/digits';
import { BACKSLASH, DOT, SLASH } from '../../scan/units';
import { foldedCode } from '../shared/character-codes';
import { BIT_COUNT, MAJOR_BREAK, MINOR_BREAK, type SortCode, type UnitCodes } from '../shared/codes';
import { list } from './state';

/** The entry of each UTF-16 unit. */
export const entries = /* @__PURE__ */ new Int32Array(0x10000);
/** The entry of each code point that starts with a surrogate. */
const wideEntries = /* @__PURE__ */ new Map<number, number>();
export const UNSEEN = 0;
const learntUnits: number[] = [];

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

/** Empties the tables unless the entries that the last list left hold for the next one too. Call it before `openList`. */
export function forgetStaleEntries(codes: UnitCodes, isPath: boolean): void {
  // A separator or a misfit is noticed when it is learnt, so it has to be learnt again for each list.
  if (codes === list.codes && isPath === list.isPath && !list.hasFolders && codes.misfits.size === 0) return;
  for (const unit of learntUnits.splice(0)) entries[unit] = UNSEEN;
  wideEntries.clear();
}

/** The entry of the character that starts at `index`. */
export const entryAt = (text: string, index: number): number => {
  if (index >= ('' + text).length) return ENDED;
  const unit = charCodeAt.call(text, index);
  const entry = entries[unit] || learnUnit(unit);
  if (entry !== SURROGATE) return entry;
  const codePoint = codePointAt.call(text, index)!;
  return wideEntries.get(codePoint) ?? learnCodePoint(codePoint);
};

function learnUnit(unit: number): number {
  learntUnits.push(unit);
  const digit = digitValue(unit);
  if (digit >= 0) return (entries[unit] = ZERO + digit);
  if (unit >= 0xd800 && unit <= 0xdfff) return (entries[unit] = SURROGATE);
  if (list.isPath && unit === DOT) return (entries[unit] = PATH_DOT);
  const endsSegment = list.isPath && (unit === SLASH || unit === BACKSLASH);
  if (endsSegment) list.hasFolders = true;
  return (entries[unit] = entryOf(endsSegment ? MAJOR_BREAK : list.codes.codeOf(unit)));
}

function learnCodePoint(codePoint: number): number {
  // Numbers are read one unit at a time, so the comparator has to check a text with a digit that takes two units.
  if (digitValue(codePoint) >= 0) list.codes.misfits.add(codePoint);
  const entry = entryOf(list.codes.codeOf(codePoint));
  wideEntries.set(codePoint, entry);
  return entry;
}
