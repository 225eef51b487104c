import { DIGIT, END_TRAITS, unitAt } from '../scan/characters';
import type { Alpha } from '../scan/rules';
import { createScanner } from '../scan/scanner';
import { DIGIT_ZERO } from '../scan/units';

/** Texts compare by code point. */
export const ordinal: Alpha = {
  scan: /* @__PURE__ */ createScanner(false),
  compareUnits: (p, q, a, b, index) => rankAt(p, a, index) - rankAt(q, b, index),
};

function rankAt(traits: number, text: string, index: number): number {
  return traits === END_TRAITS ? -1 : traits & DIGIT ? DIGIT_ZERO : unitAt(text, index);
}
