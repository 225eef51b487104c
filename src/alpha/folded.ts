import { DROPPED, FLAG_BITS, knownTraits, PLAIN, rankOf, traitsAt } from '../scan/characters';
import type { UnitOrder } from '../scan/glance';
import type { Alpha } from '../scan/ordering';
import { createScanner } from '../scan/scanner';

export const compareFoldedUnits: UnitOrder = (x, y) => rankOf(knownTraits[x]!) - rankOf(knownTraits[y]!) || undefined;

/**
 * Ranks the whole characters where two strings differ at `index`. Unlike a glance, it can rank a surrogate pair or a
 * unit that has not been seen before. It gives 0 if they rank alike, or if one is dropped or has a doubtful flag.
 */
export function compareFoldedCharacters(a: string, b: string, index: number, doubtfulFlags: number): number {
  if (index > 0 && !(traitsAt(a, index - 1) & PLAIN)) index--;
  const p = traitsAt(a, index);
  const q = traitsAt(b, index);
  return (p | q) & (DROPPED | doubtfulFlags) ? 0 : (p >> FLAG_BITS) - (q >> FLAG_BITS);
}

/** The default: case and accents only break ties. */
export const folded: Alpha = { scan: /* @__PURE__ */ createScanner(true), compareUnits: compareFoldedUnits };
