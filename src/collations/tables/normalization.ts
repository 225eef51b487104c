// Canonical decomposition (NFD) from our own table. An engine's would change keys whenever its Unicode data changed.

import { DECOMPOSITIONS, MARK_CLASSES } from '../generated/normalization';
import { createLookup } from './packing';

const decompositionOf = /* @__PURE__ */ createLookup(DECOMPOSITIONS);
const markClassOf = /* @__PURE__ */ createLookup(MARK_CLASSES);

// A Hangul syllable is a leading consonant, a vowel and perhaps a trailing consonant, and its code point tells which.
const FIRST_SYLLABLE = 0xac00;
export const LEADS = { first: 0x1100, count: 19 };
export const VOWELS = { first: 0x1161, count: 21 };
export const TRAILS = { first: 0x11a8, count: 27 };

export function decompose(codePoint: number): number[] {
  const syllable = codePoint - FIRST_SYLLABLE;
  const open = Math.floor(syllable / (TRAILS.count + 1));
  if (open < 0 || open >= LEADS.count * VOWELS.count)
    return (codePoint >= 0x80 && decompositionOf(codePoint)) || [codePoint];
  const trail = syllable % (TRAILS.count + 1);
  const start = [LEADS.first + Math.floor(open / VOWELS.count), VOWELS.first + (open % VOWELS.count)];
  return trail ? [...start, TRAILS.first + trail - 1] : start;
}

/** The rank of the canonical combining class, by which a sequence of marks is ordered. It is 0 for a starter. */
export const classOf = (codePoint: number): number => (codePoint < 0x300 ? 0 : (markClassOf(codePoint)?.[0] ?? 0));
