import { charCodeAt, DROPPED, END_TRAITS, knownTraits, PLAIN, rankOf, traitsOf } from '../scan/characters';
import type { UnitOrder } from '../scan/glance';
import type { Alpha } from '../scan/ordering';
import { createScanner } from '../scan/scanner';

export const compareFoldedUnits: UnitOrder = (x, y) => rankOf(knownTraits[x]!) - rankOf(knownTraits[y]!) || undefined;

/**
 * Ranks the whole characters where two strings differ at `index`. Unlike a glance, it can rank a surrogate pair or a
 * unit that has not been seen before. It gives 0 if they rank alike, or if one is dropped or has a doubtful flag.
 */
export function compareFoldedCharacters(a: string, b: string, index: number, doubtfulFlags: number): number {
  if (index > 0 && !(knownTraits[charCodeAt.call(a, index - 1)]! & PLAIN)) index--;
  // A unit that is not plain may be the first half of the pair that differs, so `index` now starts a whole character.
  const p = index < a.length ? traitsOf(a.codePointAt(index)!) : END_TRAITS;
  const q = index < b.length ? traitsOf(b.codePointAt(index)!) : END_TRAITS;
  return (p | q) & (DROPPED | doubtfulFlags) ? 0 : rankOf(p) - rankOf(q);
}

/** The default: case and accents only break ties. */
export const folded: Alpha = { scan: /* @__PURE__ */ createScanner(true), compareUnits: compareFoldedUnits };
