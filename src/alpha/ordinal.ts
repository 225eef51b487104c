import { DIGIT, knownTraits, PAST_END } from '../scan/characters';
import type { Alpha } from '../scan/ordering';
import { createScanner } from '../scan/scanner';
import { DIGIT_ZERO } from '../scan/units';

/** Texts compare by code point. */
export const ordinal: Alpha = {
  scan: /* @__PURE__ */ createScanner(false),
  compareUnits: (x, y) => rankOfUnit(x) - rankOfUnit(y),
};

function rankOfUnit(unit: number): number {
  return unit === PAST_END ? -1 : knownTraits[unit]! & DIGIT ? DIGIT_ZERO : unit;
}
