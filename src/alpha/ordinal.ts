import { DIGIT, PAST_END, traitsAt, unitAt } from '../scan/characters';
import type { Alpha } from '../scan/rules';
import { createScanner, DIGIT_ZERO } from '../scan/scanner';

function compareUnits(a: string, b: string, index: number): number {
  return rankAt(a, index) - rankAt(b, index);
}

function rankAt(text: string, index: number): number {
  const unit = unitAt(text, index);
  return unit === PAST_END ? -1 : traitsAt(text, index) & DIGIT ? DIGIT_ZERO : unit;
}

/** Texts compare by code point. */
export const ordinal: Alpha = { scan: /* @__PURE__ */ createScanner(false), compareUnits };
